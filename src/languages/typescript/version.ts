/** Known here so that nothing need load the compiler to ask. */
export const compilerVersion = "6.0.3";
