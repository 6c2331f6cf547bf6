export function hasDigit(field: string): boolean {
  return /\d/.test(field);
}

export function splitFields(line: string): string[] {
  const comment = line.indexOf('#');
  const text = comment < 0 ? line : line.slice(0, comment);
  const fields = text.match(/\S+/g) ?? [];
  if (!text.includes(',')) return fields;
  // Commas separate, as in "1,2,3" and "1, 2, 3". Those of "1 2,5 3,5" stay, to be refused as decimal commas.
  return fields.flatMap((field) => (fields.length > 1 && /\d,\d/.test(field) ? field : (field.match(/[^,]+/g) ?? [])));
}
