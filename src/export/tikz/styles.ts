import { Names } from '../tex/names';
import { keyDefinition } from './definitions';
import { optionWords, type Look, type Statement } from './statement';

/** A single option is worth a name from this length on. */
const LONG_OPTION = 28;

interface Usage {
  readonly look: Look;
  count: number;
  /** The first word of the descriptions of all that have this look, while they agree. */
  subject: string | undefined;
}

const keyOf = ({ options }: Look): string => options.join(', ');
const subjectOf = (comment = ''): string | undefined => /^[a-z]{3,20}(?!\p{L})/u.exec(comment.toLowerCase())?.[0];

/** The looks that a figure repeats, each as a style. */
export class Styles {
  /** Entries for the picture's `\tikzset`. */
  readonly definitions: string[][] = [];
  private readonly styles = new Map<string, readonly string[]>();

  constructor(statements: Iterable<Statement>) {
    const usages = new Map<string, Usage>();
    for (const { look, comment } of statements) {
      if (!look) continue;
      const usage = usages.get(keyOf(look)) ?? { look, count: 0, subject: subjectOf(comment) };
      usage.count++;
      if (usage.subject !== subjectOf(comment)) usage.subject = undefined;
      usages.set(keyOf(look), usage);
    }

    // Every name has two words or more, which keeps it clear of TikZ's own keys, such as `label` and `grid`.
    const names = new Names(' ');
    for (const [key, { look, count, subject }] of usages) {
      if (count < 2 || (look.options.length < 2 && key.length < LONG_OPTION)) continue;
      const name = names.take(subject ? `${subject} look` : look.name);
      this.styles.set(key, [name]);
      this.definitions.push(keyDefinition(`${name}/.style`, optionWords(look.options)));
    }
  }

  optionsFor(look: Look): readonly string[] {
    return this.styles.get(keyOf(look)) ?? look.options;
  }
}

/** A name from the words that apply, such as `red dashed line`. */
export function lookName(adjectives: readonly (string | false | null | undefined)[], noun: string): string {
  return `${adjectives.filter(Boolean).join(' ') || 'plain'} ${noun}`;
}
