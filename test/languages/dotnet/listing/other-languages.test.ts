import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { readAssembly } from "../../../../src/languages/dotnet/snapshot/assembly/read.js";
import { listApi } from "../../../../src/languages/dotnet/listing/index.js";
import { wholeSurface } from "../../../../src/model/project.js";
import { compile } from "../support/compile.js";

const fsharp = `namespace Acme
type Shape =
    | Circle of radius: float
    | Empty
type Person = { Name: string; mutable Age: int }
[<AbstractClass>]
type Animal() =
    abstract Speak: unit -> string
    abstract Legs: int
    default _.Legs = 4
type Dog() =
    inherit Animal()
    override _.Speak() = "woof"
module Tools =
    let inline sum (items: seq<'T>) = Seq.sum items
    let add a b = a + b
    let doubled items = items |> List.map (fun item -> item * 2)
    let later () = async { return 1 }
    let \`\`is it (really) so\`\` (value: int) = true
    let private secret () = 1
`;

const visualBasic = `Namespace Acme
    Public Module Tools
        Public Const Limit As Decimal = 1.5D
        Public Function Pick(Optional since As Date = #1/2/2000#, Optional ByRef count As Integer = 3) As Object
            Static calls As Integer
            calls += 1
            Return New With {.Calls = calls, .Later = Function() calls}
        End Function
    End Module
    Public Class Box
        Implements System.IDisposable
        Public Event Opened(size As Integer)
        Public Property Name As String
        Public ReadOnly Property Part(index As Integer) As String
            Get
                Return Nothing
            End Get
        End Property
        Public Sub Close() Implements System.IDisposable.Dispose
        End Sub
        Public Overridable Async Function Fill() As System.Threading.Tasks.Task
            Await System.Threading.Tasks.Task.Yield()
        End Function
    End Class
End Namespace
`;

const list = (path, surface = wholeSurface) => listApi(readAssembly(path, { surface }).api);

describe("F#", () => {
  let debug, release;
  beforeAll(async () => {
    [debug, release] = await Promise.all([
      compile({ "Source.fs": fsharp }, { flags: ["--debug:portable", "--optimize-", "--refout:ref/Acme.dll"] }),
      compile({ "Source.fs": fsharp }, { flags: ["--optimize+"] }),
    ]);
  });

  test("shows what other languages call, and no generated names", () => {
    const lines = list(debug.path);
    expect(lines).toEqual(
      expect.arrayContaining([
        "~public static Acme.Shape Acme.Shape.NewCircle(double _radius)",
        "public int Acme.Person.Age { get; set; }",
        "~public abstract string Acme.Animal.Speak()",
        "public virtual int Acme.Animal.Legs { get; }",
        "~public override string Acme.Dog.Speak()",
        "[CompilationArgumentCounts([1, 1])] public static int Acme.Tools.add(int a, int b)",
        "public static bool Acme.Tools.is it (really) so(int value)",
      ]),
    );
    expect(lines.filter((line) => /@|\$|secret|Debug|Startup/.test(line))).toEqual([]);
  });

  test("lists the same for a debug, a release and a reference build", () => {
    expect(list(release.path)).toEqual(list(debug.path));
    expect(list(join(debug.folder, "ref", "Acme.dll"))).toEqual(list(debug.path));
  });
});

describe("Visual Basic", () => {
  let built;
  beforeAll(async () => {
    built = await compile({ "Source.vb": visualBasic }, { flags: ["-debug:portable", "-refout:Reference.dll"] });
  });

  test("is listed as C#", () => {
    expect(list(built.path)).toEqual([
      "assembly Acme",
      "public class Acme.Box : System.IDisposable",
      "public Acme.Box.Box()",
      "~public string Acme.Box.Name { get; set; }",
      "~public string Acme.Box.Part[int index] { get; }",
      "~public event Acme.Box.OpenedEventHandler Acme.Box.Opened",
      "public void Acme.Box.Close()",
      "~public virtual System.Threading.Tasks.Task Acme.Box.Fill()",
      "public delegate void Acme.Box.OpenedEventHandler(int size)",
      "[StandardModule] public sealed class Acme.Tools",
      "public const decimal Acme.Tools.Limit = 1.5",
      "~public static object Acme.Tools.Pick(System.DateTime since = new System.DateTime(630823680000000000), ref int count = 3)",
    ]);
  });

  test("lists as its reference assembly does", () => {
    expect(list(join(built.folder, "Reference.dll"))).toEqual(list(built.path));
  });

  test("has no generated names even among its internals", () => {
    expect(list(built.path, { ...wholeSurface, internals: true }).filter((line) => /\$|Closure/.test(line))).toEqual(
      [],
    );
  });
});
