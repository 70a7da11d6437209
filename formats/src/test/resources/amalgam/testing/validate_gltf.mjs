// Prints the errors and warnings that the Khronos validator has for each file. The first argument is the tools' folder.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import process from 'node:process';

const [tools, ...files] = process.argv.slice(2);
const validator = createRequire(`${tools}/`)('gltf-validator');
const WARNING = 1;

const found = [];
for (const file of files) {
    const report = await validator.validateBytes(new Uint8Array(readFileSync(file)));
    found.push(report.issues.messages.filter((message) => message.severity <= WARNING));
}
process.stdout.write(JSON.stringify(found));
