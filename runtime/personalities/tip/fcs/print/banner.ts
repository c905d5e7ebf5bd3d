// Block letters, three cells wide and five high. Each octal digit of a shape is a row, from the top.
const CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 -./:$#*+='_";
const SHAPES = `
  25755 65656 34443 65556 74647 74644 34553 55755 72227 11152 55655 44447 57755 75555 25552 65644 25563 65655
  34216 72222 55557 55552 55775 55255 55222 71247 75557 26227 61247 61216 55711 74616 34757 71222 75757 75716
  00000 00700 00002 11244 02020 36236 57575 05250 02720 07070 22000 00007`
  .trim()
  .split(/\s+/);
/** For any other character: a solid block of it. */
const BLOCK = '77777';
const HEIGHT = 5;

/** Text in block letters, each drawn with itself, and an empty row under them. */
export function bannerRows(text: string): string[] {
  const characters = [
    ...text
      .replace(/\p{Cc}/gu, ' ')
      .trimEnd()
      .toUpperCase(),
  ];
  const row = (_: unknown, y: number): string =>
    characters
      .map((character) => {
        const cells = Number((SHAPES[CHARACTERS.indexOf(character)] ?? BLOCK)[y]);
        return [4, 2, 1].map((bit) => (cells & bit ? character : ' ').repeat(2)).join('');
      })
      .join('  ')
      .trimEnd();
  return [...Array.from({ length: HEIGHT }, row), ''];
}
