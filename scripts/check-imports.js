// Imports point toward the start of this list, and reach another library only through its index.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';

const LAYERS = [
  ['config', 'http', 'storage', 'jobs', 'mail', 'access', 'resources'],
  ['tenants', 'auth', 'service-accounts'],
  ['catalog', 'seeding'],
  ['plants', 'sensors', 'care'],
  ['knowledge', 'rag', 'backup'],
  ['api', 'worker', 'cli'],
].flat();

function problemWith(specifier, file, project) {
  if (specifier.startsWith('.')) {
    return relative(project.root, join(dirname(file), specifier)).startsWith(`..${sep}`) && 'leaves its project';
  }
  if (!specifier.startsWith('#')) return false;
  const layer = LAYERS.indexOf(specifier.slice(1));
  return (layer < 0 || layer >= LAYERS.indexOf(project.name)) && 'is not a lower layer';
}

const projects = ['libs', 'apps'].flatMap((group) =>
  readdirSync(group).map((name) => ({ name, root: join(group, name, 'src') })),
);
const problems = projects.flatMap((project) =>
  readdirSync(project.root, { recursive: true })
    .filter((name) => /(?<!\.spec)\.tsx?$/.test(name))
    .map((name) => join(project.root, name))
    .flatMap((file) =>
      ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.flatMap(({ fileName }) => {
        const problem = problemWith(fileName, file, project);
        return problem ? `${file}: "${fileName}" ${problem}` : [];
      }),
    ),
);

console.log(problems.join('\n') || `Imports point the right way in ${projects.length} projects.`);
process.exitCode = problems.length > 0 ? 1 : 0;
