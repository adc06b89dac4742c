/** Base64 WebAssembly, which scripts/compile-assembly.js writes straight to dist. */
export declare const binaries: Record<"cell", string>;
