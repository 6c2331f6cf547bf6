/** The code pages that go by other names than windows-N. */
// prettier-ignore
const NAMES: Record<string, string> = {
  866: 'ibm866', 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5', 65001: 'utf-8',
};

/** What `TextDecoder` calls the code page of this number. */
export function encodingOfCodePage(page: string): string {
  return NAMES[page] ?? `windows-${page}`;
}
