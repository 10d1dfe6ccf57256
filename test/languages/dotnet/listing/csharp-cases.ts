/** Each case is compiled in a namespace of its own. Its `lines` leave out that namespace and those of the framework. */
export const cases = [
  {
    name: "kinds and modifiers of types",
    source: `
      public static class Tools { }
      public abstract class Shape { }
      public sealed class Circle : Shape, IDisposable { void IDisposable.Dispose() { } ~Circle() { } }
      public readonly ref struct Window { }
      public interface IPipe<in TIn, out TOut> : IDisposable { }
      [Flags] public enum Mode : byte { Off, On = 128 }
      public delegate ref readonly T Reader<T>(out int count) where T : struct;
      internal class Hidden { public class Inside { } }
      file class Local { }`,
    lines: `
      public sealed class Circle : Shape, IDisposable
      public Circle.Circle()
      public interface IPipe<in TIn, out TOut> : IDisposable
      [Flags] public enum Mode : byte
      Mode.Off = 0
      Mode.On = 128
      public delegate ref readonly T Reader<T>(out int count) where T : struct
      public abstract class Shape
      protected Shape.Shape()
      public static class Tools
      public readonly ref struct Window`,
  },
  {
    name: "what consumers can reach",
    source: `
      interface ISecret { }
      public class Open : ISecret, IComparable<ISecret> {
        int IComparable<ISecret>.CompareTo(ISecret? other) => 0;
        protected internal int Both; private protected int Neither; internal int Own;
        public int Count { get; private set; }
        public int Size { protected get; set; }
        protected virtual void Step() { }
        protected class Part { Part() { } }
      }
      public sealed class Shut : Open { protected override void Step() { } }`,
    lines: `
      public class Open
      public Open.Open()
      protected int Open.Both
      public int Open.Count { get; }
      public int Open.Size { protected get; set; }
      protected virtual void Open.Step()
      protected class Open.Part
      public sealed class Shut : Open
      public Shut.Shut()`,
  },
  {
    name: "inheritance",
    source: `
      public abstract class A : IDisposable {
        internal A() { }
        public void Dispose() { }
        public abstract A Copy();
        public virtual event Action? Changed;
        public virtual int Size => 0;
      }
      public abstract class B : A {
        internal B() { }
        public abstract override B Copy();
        public sealed override int Size => 1;
        public override string ToString() => "";
      }
      public interface I<T> where T : I<T> {
        int Plain { get; }
        void WithBody() { }
        sealed void Fixed() { }
        static abstract T operator +(T left, T right);
        static virtual T? Zero => default;
      }
      public interface J : IDisposable, IReadOnlyCollection<int> {
        void IDisposable.Dispose() { }
        abstract int IReadOnlyCollection<int>.Count { get; }
      }`,
    lines: `
      public abstract class A : IDisposable
      public virtual int A.Size { get; }
      public virtual event Action? A.Changed
      public abstract A A.Copy()
      public void A.Dispose()
      public abstract class B : A
      public sealed override int B.Size { get; }
      public abstract override B B.Copy()
      public override string B.ToString()
      public interface I<T> where T : I<T>
      public int I<T>.Plain { get; }
      public static virtual T? I<T>.Zero { get; }
      public sealed void I<T>.Fixed()
      public virtual void I<T>.WithBody()
      public static abstract T I<T>.operator +(T left, T right)
      public interface J : IEnumerable<int>, IReadOnlyCollection<int>, IEnumerable, IDisposable
      abstract int J.IReadOnlyCollection<int>.Count { get; }
      void J.IDisposable.Dispose()`,
  },
  {
    name: "constraints and nested generics",
    source: `
      public static class Outer<K> where K : notnull {
        public static class Inner<V> where V : class?, IComparable<K>, new() {
          public static void Take<A, B, C, D>(A? a, B b, C? c, Dictionary<K, V>.Enumerator e)
            where A : struct where B : unmanaged where C : class where D : allows ref struct { }
        }
      }`,
    lines: `
      public static class Outer<K> where K : notnull
      public static class Outer<K>.Inner<V> where K : notnull where V : class?, IComparable<K>, new()
      public static void Outer<K>.Inner<V>.Take<A, B, C, D>(A? a, B b, C? c, Dictionary<K, V>.Enumerator e) where A : struct where B : unmanaged where C : class where D : allows ref struct`,
  },
  {
    name: "nullability",
    source: `
      public interface I : IEquatable<I?> {
        Dictionary<string, List<string?>?> A();
        KeyValuePair<string?, int?>? B();
        string?[]?[] C();
        int[][,]? D();
        [return: NotNullIfNotNull("text")] string? E([NotNullWhen(true)] out string? text);
        [AllowNull] string Name { get; set; }
      #nullable disable
        List<string> F(object value);
        void G(string loose,
      #nullable restore
          string firm);
      }`,
    lines: `
      public interface I : IEquatable<I?>
      [AllowNull] public string I.Name { get; set; }
      public Dictionary<string, List<string?>?> I.A()
      public KeyValuePair<string?, int?>? I.B()
      public string?[]?[] I.C()
      public int[][,]? I.D()
      [return: NotNullIfNotNull("text")] public string? I.E([NotNullWhen(true)] out string? text)
      ~public List<string> I.F(object value)
      public void I.G(string~ loose, string firm)`,
  },
  {
    name: "tuples, dynamic and pointers",
    source: `
      public unsafe interface I {
        (int Id, (string? First, int) Name) A();
        (int a, int b, int c, int d, int e, int f, int g, string? h, (int x, int y) i) B();
        Dictionary<object, dynamic?[]> C(ref dynamic value, in List<dynamic> list);
        void* D(nint size, delegate* unmanaged[Cdecl]<ref int, void> native, delegate*<in int, out string?, ref readonly int> own);
        void E(delegate* unmanaged[Stdcall, SuppressGCTransition]<int> call);
      }`,
    lines: `
      public interface I
      public (int Id, (string? First, int) Name) I.A()
      public (int a, int b, int c, int d, int e, int f, int g, string? h, (int x, int y) i) I.B()
      public Dictionary<object, dynamic?[]> I.C(ref dynamic value, in List<dynamic> list)
      public void* I.D(nint size, delegate* unmanaged[Cdecl]<ref int, void> native, delegate*<in int, out string?, ref readonly int> own)
      public void I.E(delegate* unmanaged[Stdcall, SuppressGCTransition]<int> call)`,
  },
  {
    name: "parameters",
    source: `
      public enum Level { Low, High }
      public static class P {
        public static void A(in int a, ref readonly int b, scoped ref int c, scoped Span<int> d, params ReadOnlySpan<int> e) { }
        public static void B(this string @class, params int[] rest) { }
        public static void C<T>(T a = default!, TimeSpan b = default, int? c = null, string? d = null, long? e = -1) { }
        public static void D(Level a = Level.High, Level? b = (Level)(-7), DayOfWeek c = DayOfWeek.Monday, decimal d = 1.50m) { }
        public static void E([Optional] object a, [CallerMemberName] string b = "") { }
        public static void F(int a, __arglist) { }
      }`,
    lines: `
      public enum Level
      Level.High = 1
      Level.Low = 0
      public static class P
      public static void P.A(in int a, ref readonly int b, scoped ref int c, scoped Span<int> d, params ReadOnlySpan<int> e)
      public static void P.B(this string @class, params int[] rest)
      public static void P.C<T>(T a = default, TimeSpan b = default, int? c = null, string? d = null, long? e = -1)
      public static void P.D(Level a = Level.High /* 1 */, Level? b = (Level)(-7), DayOfWeek c = (DayOfWeek)1, decimal d = 1.50)
      public static void P.E([Optional] object a, [CallerMemberName] string b = "")
      public static void P.F(int a, __arglist)`,
  },
  {
    name: "constants",
    source: String.raw`
      public static class K {
        public const ulong A = ulong.MaxValue;
        public const float B = 0.1f;
        public const double C = double.NegativeInfinity, D = -0.0;
        public const decimal E = -0.001m;
        public const char F = '\'';
        public const string G = "a\"b\n\u2028é\ud800";
        public const string? H = null;
        public const bool Größe = true;
      }`,
    lines: String.raw`
      public static class K
      public const ulong K.A = 18446744073709551615
      public const float K.B = 0.1
      public const double K.C = double.NegativeInfinity
      public const double K.D = -0.0
      public const decimal K.E = -0.001
      public const char K.F = '\''
      public const string K.G = "a\"b\n\u2028é\ud800"
      public const bool K.Größe = true
      public const string? K.H = null`,
  },
  {
    name: "structs",
    source: `
      public unsafe struct Bare { public fixed char Name[8]; public volatile int Flag; public readonly int Sum() => 0; }
      public struct Counted { public int Count { get; } }
      public struct Pair { KeyValuePair<int, string> pair; }
      public struct Id<T> { int number; }
      public struct Order { public readonly Id<string> Id; }
      public ref struct Cursor { public readonly ref readonly int At; }
      [StructLayout(LayoutKind.Explicit, Size = 8)] public struct Union { [FieldOffset(4)] public int High; }`,
    lines: `
      public struct Bare // laid out as Name, Flag
      public volatile int Bare.Flag
      public fixed char Bare.Name[8]
      public readonly int Bare.Sum()
      public struct Counted // has non-public fields
      public int Counted.Count { get; }
      public ref struct Cursor
      public readonly ref readonly int Cursor.At
      public struct Id<T> // has non-public fields
      public struct Order
      public readonly Id<string> Order.Id
      public struct Pair // has non-public fields, holds references
      [StructLayout(LayoutKind.Explicit, Size = 8)] public struct Union
      [FieldOffset(4)] public int Union.High`,
  },
  {
    name: "abstract members that consumers cannot see",
    source: `
      public abstract class A { internal abstract void Step(); }
      public abstract class B : A { }
      public abstract class C : A { internal override void Step() { } }
      public abstract class D { internal D() { } internal abstract void Step(); }
      public interface I { internal void Step(); }
      public interface J : I { }`,
    lines: `
      public abstract class A // has non-public abstract members
      protected A.A()
      public abstract class B : A // has non-public abstract members
      protected B.B()
      public abstract class C : A
      protected C.C()
      public abstract class D
      public interface I // has non-public abstract members
      public interface J : I // has non-public abstract members`,
  },
  {
    name: "properties and operators",
    source: `
      public class M {
        public required string Name { get; init; }
        public ref readonly int this[string? key, params int[] more] => throw null!;
        public static implicit operator M(int value) => null!;
        public static explicit operator byte(M value) => 0;
        public static explicit operator checked byte(M value) => 0;
        public static M operator >>>(M value, int bits) => value;
        public void operator +=(int more) { }
        public static void op_Plain() { }
      }
      public interface IText { [IndexerName("Chars")] char this[int index] { get; } }`,
    lines: `
      public interface IText
      public char IText.Chars[int index] { get; }
      public class M
      public M.M()
      public ref readonly int M.this[string? key, params int[] more] { get; }
      public required string M.Name { get; init; }
      public void M.operator +=(int more)
      public static explicit M.operator checked byte(M value)
      public static explicit M.operator byte(M value)
      public static implicit M.operator M(int value)
      public static void M.op_Plain()
      public static M M.operator >>>(M value, int bits)`,
  },
  {
    name: "records",
    source: `public record Point(int X); public readonly record struct Unit;`,
    lines: `
      public record Point : IEquatable<Point>
      protected Point.Point(Point original)
      public Point.Point(int X)
      public int Point.X { get; init; }
      public void Point.Deconstruct(out int X)
      public virtual bool Point.Equals(Point? other)
      public override bool Point.Equals(object? obj)
      public override int Point.GetHashCode()
      public override string Point.ToString()
      public static bool Point.operator ==(Point? left, Point? right)
      public static bool Point.operator !=(Point? left, Point? right)
      public readonly record struct Unit : IEquatable<Unit>
      public bool Unit.Equals(Unit other)
      ~public override bool Unit.Equals(object obj)
      public override int Unit.GetHashCode()
      ~public override string Unit.ToString()
      public static bool Unit.operator ==(Unit left, Unit right)
      public static bool Unit.operator !=(Unit left, Unit right)`,
  },
  {
    name: "extension blocks",
    source: `
      public static class E {
        extension<T>(List<T?> list) where T : class {
          [Obsolete] public bool IsEmpty => true;
          public void Fill<U>(U value) { }
          public static List<T> Of<U>(U seed, T item) => [];
          public static int Limit => 0;
          public static List<T?> operator +(List<T?> left, T right) => left;
        }
      }`,
    lines: `
      public static class E
      public static void E.Fill<T, U>(this List<T?> list, U value) where T : class
      extension(List<T?>) public static List<T> E.Of<T, U>(U seed, T item) where T : class
      [Obsolete] extension(List<T?>) public static bool E.get_IsEmpty<T>(List<T?> list) where T : class
      extension(List<T?>) public static int E.get_Limit<T>() where T : class
      extension(List<T?>) public static List<T?> E.op_Addition<T>(List<T?> left, T right) where T : class`,
  },
  {
    name: "attributes",
    source: `
      public sealed class TagAttribute<T>(T value) : Attribute { public object? Any { get; set; } public Type[]? All; }
      sealed class SecretAttribute : Attribute { }
      [Serializable, Secret, System.Diagnostics.DebuggerDisplay("x"), Experimental("ACME1")]
      public static class T {
        static string? cache => null;
        [Obsolete("Gone.", true, DiagnosticId = "OLD1")] public static void A() { }
        [Tag<long>(-1, Any = DayOfWeek.Friday, All = [typeof(List<int>), typeof(SecretAttribute)])] public static void B() { }
        [MemberNotNull(nameof(cache), nameof(D))] public static async Task C() { await Task.Yield(); }
        [NonSerialized] public static string? D;
        public static int E { [Obsolete] get; set; }
      }`,
    lines: `
      [Experimental("ACME1")] [Serializable] public static class T
      [NonSerialized] public static string? T.D
      public static int T.E { [Obsolete] get; set; }
      [Obsolete("Gone.", true, DiagnosticId = "OLD1")] public static void T.A()
      [Tag<long>(-1, All = [typeof(List\`1[Int32]), typeof(internal)], Any = (DayOfWeek)5)] public static void T.B()
      [MemberNotNull("D")] public static Task T.C()
      public sealed class TagAttribute<T> : Attribute
      public TagAttribute<T>.TagAttribute(T value)
      public Type[]? TagAttribute<T>.All
      public object? TagAttribute<T>.Any { get; set; }`,
  },
];

const usings =
  `Collections.Generic Diagnostics.CodeAnalysis Runtime.CompilerServices Runtime.InteropServices Threading.Tasks`
    .split(" ")
    .map((name) => `using System.${name};`)
    .join(" ");
export const source = `using System; ${usings}\n${cases.map(({ source }, index) => `namespace Case${index} {${source}\n}`).join("\n")}`;
