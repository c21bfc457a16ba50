import { Names } from '../tex/names';
import { keyDefinition } from './definitions';
import { optionWords, spelledOut, type Look, type LookWriter, type Statement } from './statement';

/** A single option is worth a name from this length on. */
const LONG_OPTION = 28;

interface Usage {
  readonly look: Look;
  count: number;
  /** The details that all have. */
  shared: readonly string[];
  /** The first word of the descriptions of all that have this look, while they agree. */
  subject: string | undefined;
}

const keyOf = ({ options, details }: Look): string => (details ? 'node: ' : '') + options.join(', ');
const subjectOf = (comment = ''): string | undefined => /^[a-z]{3,20}(?!\p{L})/u.exec(comment.toLowerCase())?.[0];

/** The looks that a figure repeats, each as a style. */
export class Styles {
  /** Entries for the picture's `\tikzset`. */
  readonly definitions: string[][] = [];
  private readonly styles = new Map<string, { name: string; shared: readonly string[] }>();

  constructor(statements: Iterable<Statement>) {
    const usages = new Map<string, Usage>();
    const count = ({ look, comment, body = [] }: Statement): void => {
      for (const part of body) if (typeof part !== 'string') count(part);
      if (!look) return;
      const { details = [] } = look;
      const usage = usages.get(keyOf(look)) ?? { look, count: 0, shared: details, subject: subjectOf(comment) };
      usage.count++;
      usage.shared = usage.shared.filter((detail) => details.includes(detail));
      if (usage.subject !== subjectOf(comment)) usage.subject = undefined;
      usages.set(keyOf(look), usage);
    };
    for (const statement of statements) count(statement);

    // Every name has two words or more, which keeps it clear of TikZ's own keys, such as `label` and `grid`.
    const names = new Names(' ');
    for (const [key, { look, count, shared, subject }] of usages) {
      const options = [...look.options, ...shared];
      const isSlight = options.length < (look.isWorthNaming ? 1 : 2) && key.length < LONG_OPTION;
      if (count < 2 || isSlight) continue;
      const name = names.take(subject ? `${subject} look` : look.name);
      this.styles.set(key, { name, shared });
      this.definitions.push(keyDefinition(`${name}/.style`, optionWords(options)));
    }
  }

  readonly optionsFor: LookWriter = (look) => {
    const style = this.styles.get(keyOf(look));
    if (!style) return spelledOut(look);
    return [style.name, ...(look.details ?? []).filter((detail) => !style.shared.includes(detail))];
  };
}

/** A name from the words that apply, such as `red dashed line`. */
export function lookName(adjectives: readonly (string | false | null | undefined)[], noun: string): string {
  return `${adjectives.filter(Boolean).join(' ') || 'plain'} ${noun}`;
}
