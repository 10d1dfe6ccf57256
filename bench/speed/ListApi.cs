// Prints an assembly's API with PublicApiGenerator, which is a library and has no command of its own that takes a DLL.
using PublicApiGenerator;

var assembly = System.Reflection.Assembly.LoadFrom(args[0]);
// By default it leaves out every namespace that starts with Microsoft or System.
System.Console.Write(assembly.GeneratePublicApi(new ApiGeneratorOptions { DenyNamespacePrefixes = [] }));
