// Has the runtime bind an already built consumer to a folder of assemblies. No code of the library runs.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Reflection.Emit;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Runtime.Loader;

class Binder(string folder) : AssemblyLoadContext
{
    const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
    static readonly Dictionary<short, OpCode> OpCodesByValue =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)).ToDictionary(code => code.Value);
    static readonly string Framework = Path.GetDirectoryName(typeof(object).Assembly.Location);

    protected override Assembly Load(AssemblyName name)
    {
        var path = Path.Join(folder, $"{name.Name}.dll");
        return File.Exists(path) && !File.Exists(Path.Join(Framework, $"{name.Name}.dll")) ? LoadFromAssemblyPath(path) : null;
    }

    /// <summary>The error of each top-level class that does not load, or whose code names a member that it cannot reach.</summary>
    public Dictionary<string, string> Failures(byte[] consumer)
    {
        var module = LoadFromStream(new MemoryStream(consumer)).ManifestModule;
        var metadata = new PEReader(new MemoryStream(consumer)).GetMetadataReader();
        var failures = new Dictionary<string, string>();
        foreach (var handle in metadata.TypeDefinitions.Skip(1))
        {
            try
            {
                Bind(module.ResolveType(MetadataTokens.GetToken(handle)));
            }
            catch (Exception error)
            {
                failures[metadata.GetString(metadata.GetTypeDefinition(handle).Name).Split('`')[0]] = error.GetBaseException().Message;
            }
        }
        return failures;
    }

    static void Bind(Type probe)
    {
        // A probe's private constructor is there only to satisfy the compiler.
        var constructors = probe.GetConstructors(Declared).Where(each => each.IsPublic);
        foreach (var method in probe.GetMethods(Declared).Concat<MethodBase>(constructors))
        {
            method.GetParameters();
            if (method is MethodInfo { IsVirtual: true, IsPrivate: false } overriding && overriding.GetBaseDefinition().DeclaringType == probe)
                throw new MissingMethodException($"{method.Name} overrides nothing.");
            foreach (var token in TokensIn(method.GetMethodBody().GetILAsByteArray()))
            {
                var member = probe.Module.ResolveMember(token, probe.GetGenericArguments(), method.IsGenericMethod ? method.GetGenericArguments() : null);
                if (member.Module != probe.Module && !CanReach(probe, member)) throw new MemberAccessException($"{member.Name} is not accessible.");
            }
        }
    }

    static bool CanReach(Type probe, MemberInfo member)
    {
        var isSubclass = probe.BaseType != typeof(object);
        var isOpen = member switch
        {
            MethodBase method => method.IsPublic || isSubclass && (method.IsFamily || method.IsFamilyOrAssembly),
            FieldInfo field => field.IsPublic || isSubclass && (field.IsFamily || field.IsFamilyOrAssembly),
            Type { IsGenericParameter: true } or Type { HasElementType: true } => true,
            Type type => type.IsPublic || type.IsNestedPublic || isSubclass && (type.IsNestedFamily || type.IsNestedFamORAssem),
            _ => true,
        };
        return isOpen && (member.DeclaringType is not { } outer || outer.Module == probe.Module || CanReach(probe, outer));
    }

    static IEnumerable<int> TokensIn(byte[] code)
    {
        for (var at = 0; at < code.Length;)
        {
            var operation = OpCodesByValue[code[at] == 0xfe ? (short)(0xfe00 | code[at + 1]) : code[at]];
            at += operation.Size;
            if (operation.OperandType is OperandType.InlineMethod or OperandType.InlineField or OperandType.InlineType or OperandType.InlineTok)
                yield return BitConverter.ToInt32(code, at);
            at += operation.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(code, at),
                _ => 4,
            };
        }
    }
}
