/** An option in backticks, or the one that a refusal opens with. */
const OPTION_NAME = /`(\w+)`|^(\w+)(?= is .*; it must be )/g;

/** Meshwright's messages name its options. Here they are known by the labels of their controls. */
export function inPanelWords(message: string): string {
  return message.replace(OPTION_NAME, (whole, quoted?: string, opening?: string) => {
    const label = document.getElementById(quoted ?? opening ?? '')?.closest('aside label')?.firstChild?.textContent;
    return label ? `“${label.split(',')[0].trim()}”` : whole;
  });
}
