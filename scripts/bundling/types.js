import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

/** Only the declarations that the library's entry leads to. */
export function buildTypes(out) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const settings = {
    ...options,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: join(out, 'types'),
  };
  const declarations = new Map();
  ts.createProgram(['src/index.ts', 'src/modules.d.ts'], settings).emit(undefined, (path, text) =>
    declarations.set(relative('.', path), text),
  );
  const write = (path) => {
    if (existsSync(path)) return;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, declarations.get(path));
    for (const { fileName } of ts.preProcessFile(declarations.get(path)).importedFiles) {
      if (!fileName.startsWith('.'))
        throw new Error(`${path} exposes ${fileName}, which users do not have`);
      write(join(dirname(path), fileName.replace(/\.js$/, '.d.ts')));
    }
  };
  write(join(out, 'types/index.d.ts'));
}
