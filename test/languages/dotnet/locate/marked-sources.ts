/** Sources in which a comment `@ID` marks where a symbol must be found. */

export const csharp = {
  "src/Client.cs": String.raw`using System;
using System.Collections.Generic;
using System.Threading.Tasks;
namespace Other { class Client { public void Send(int a) { } } }
namespace Acme
{
    /// <summary>class Decoy { public void Send(int a) }</summary>
    [Serializable]
    public partial class Client // @T:Client
    {
        const string Tricky = @"}"" { \", Raw = """ } " """;
        string Text(int n) => $"{{{n:#,##0} {(n > 0 ? "}" : '{')} {$@"{n}\"}";
        /* } */
        public int First = 1, // @F:Client.First
            Second; // @F:Client.Second
        public Dictionary<string, int> Map = new Dictionary<string, int> { ["}"] = 1 }; // @F:Client.Map
        static Client() { }
        public Client() : this(0) { } // @M:Client.#ctor
        public Client(int size) { } // @M:Client.#ctor(System.Int32)
        public void Send(string a) { } // @M:Client.Send(System.String)
        [Obsolete("Send(long a)")]
        public void Send(int a) { } // @M:Client.Send(System.Int32)
        public void Send<T>(T a, int b = 1 < 2 ? 3 : 4) where T : class, new() { } // @M:Client.Send${"``"}1(${"``"}0,System.Int32)
        public (int, int) Pair() => (1, 2); // @M:Client.Pair
        public (int A, int B) Both { get; } = (1, 2); // @P:Client.Both
        public async Task Later() // @M:Client.Later
        {
            await Task.Yield();
        }
        public IEnumerable<int> Each() { yield return 1; }
#if DEBUG
        public void Branch(bool traced) {
#else
        public void Branch() {
#endif
        }
        public int this[int at] => 0; // @P:Client.Item(System.Int32)
        public int this[string key] => 0; // @P:Client.Item(System.String)
        public static bool operator <=(Client a, Client b) => true; // @M:Client.op_LessThanOrEqual(Acme.Client,Acme.Client)
        public static bool operator >=(Client a, Client b) => true; // @M:Client.op_GreaterThanOrEqual(Acme.Client,Acme.Client)
        public static implicit operator int(Client a) => 0; // @M:Client.op_Implicit(Acme.Client)~System.Int32
        public event global::System.Action? Sent; // @E:Client.Sent
        public unsafe delegate*<int> Callback; // @F:Client.Callback
        public int @record; // @F:Client.record
        public class Options<T> : List<T>, IDisposable where T : struct // @T:Client.Options${"`"}1 @M:Client.Options${"`"}1.#ctor
        {
            public void Dispose() { } // @M:Client.Options${"`"}1.Dispose
        }
    }
}`,
  "src/Kinds.cs": `namespace Acme;

public interface IStore // @T:IStore
{
    int Count { get; } // @P:IStore.Count
    void Put(string key); // @M:IStore.Put(System.String)
    void Put(byte[] key); // @M:IStore.Put(System.Byte[])
}
public enum Mode
{
    Off = 1 << 0, // @F:Mode.Off
    [System.Obsolete] Half, // @F:Mode.Half
    On // @F:Mode.On
}
public delegate (int, int) Handler<T>(T value); // @T:Handler\`1
public sealed record class Point( // @T:Point @M:Point.#ctor(System.Int32,System.Int32) @M:Point.ToString
    int X, // @P:Point.X
    int Y = 0); // @P:Point.Y
public static class Extensions
{
    extension(string text)
    {
        public bool IsBlank => true; // @M:Extensions.get_IsBlank(System.String)
        public void Shout() { } // @M:Extensions.Shout(System.String)
    }
}`,
  "shared/Linked.cs": `namespace Acme;
partial class Client
{
    public const int Limit = 8; // @F:Client.Limit
    public void Send(long a) { } // @M:Client.Send(System.Int64)
}`,
};

export const fsharp = {
  "src/Library.fs": `namespace Acme

(* type Shape = Decoy *)
type Shape = // @T:Shape
    | Circle of radius: float // @M:Shape.NewCircle(System.Double) @T:Shape.Circle
    | Empty // @P:Shape.Empty @P:Shape.IsEmpty
and Person = // @T:Person
    { Name: string // @P:Person.Name
      mutable Age: int } // @P:Person.Age
type Box<'T>(size: int) = // @T:Box\`1
    member _.Open() = // @M:Box\`1.Open
        let Size = 1
        Size
    member val Size = size with get, set // @P:Box\`1.Size
type IStore =
    abstract Count: int // @P:IStore.Count
module Shape = // @T:ShapeModule
    [<CompiledName("Area")>]
    let area (size: int) = size // @M:ShapeModule.Area(System.Int32)
    let rec even n = n = 0 || odd (n - 1)
    and odd n = n <> 0 && even (n - 1) // @M:ShapeModule.odd(System.Int32)
`,
};

export const visualBasic = {
  "src/Library.vb": `' Public Class Box
Public Class Box(Of T) ' @T:Box\`1
    Public Const Limit As Integer = 8 ' @F:Box\`1.Limit
    Public Sub New(size As Integer) ' @M:Box\`1.#ctor(System.Int32)
        Dim Limit = "End Class"
    End Sub
    Public Sub Open(key As String) ' @M:Box\`1.Open(System.String)
    End Sub
    <System.Obsolete> Public Sub Open(code As Integer) ' @M:Box\`1.Open(System.Int32)
    End Sub
    Public Enum Mode ' @T:Box\`1.Mode
        [On] ' @F:Box\`1.Mode.On
    End Enum
    Public Property Name As String ' @P:Box\`1.Name
End Class
Namespace Parts
    Public Interface ILid ' @T:Parts.ILid
        Function Fits() As Boolean ' @M:Parts.ILid.Fits
    End Interface
End Namespace
`,
};
