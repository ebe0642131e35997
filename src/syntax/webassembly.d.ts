// The part of Node's WebAssembly that the parser needs. TypeScript declares it only along with the DOM.
declare namespace WebAssembly {
  type Imports = Record<string, Record<string, () => unknown>>;

  interface Memory {
    readonly buffer: ArrayBuffer;
  }

  class Module {
    constructor(bytes: Uint8Array);
    static imports(module: Module): { module: string; name: string }[];
  }

  class Instance {
    constructor(module: Module, imports: Imports);
    readonly exports: unknown;
  }
}
