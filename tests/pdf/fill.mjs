// Types into a PDF with pdf.js, and saves it as Firefox does: node fill.mjs PDFJS IN OUT < {"tooltip's start": "text"}
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

// Only drawing needs it, and its optional package is not installed.
globalThis.DOMMatrix ??= class {};
const [library, source, target] = process.argv.slice(2);
const { getDocument } = await import(pathToFileURL(`${library}/legacy/build/pdf.mjs`));
const texts = JSON.parse(readFileSync(0, "utf8"));
const pdf = await getDocument({ data: new Uint8Array(readFileSync(source)), verbosity: 0 }).promise;
for (let number = 1; number <= pdf.numPages; number++) {
  for (const box of await (await pdf.getPage(number)).getAnnotations()) {
    const value = texts[box.alternativeText?.split(" ·")[0]];
    if (value !== undefined && box.fieldType === "Tx" && !box.readOnly) {
      pdf.annotationStorage.setValue(box.id, { value });
    }
  }
}
writeFileSync(target, await pdf.saveDocument());
