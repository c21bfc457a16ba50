#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { declareConvert, type ConvertFlags } from './convertFlags';
import { EXIT, print, reportFailure, UsageError } from './report';
import { port } from './values';

const program = new Command('ajar')
  .description(description)
  .version(version)
  .exitOverride()
  .configureOutput({ writeOut: print, outputError: (text, write) => write(text.replace(/^error:/, 'ajar:')) })
  .showHelpAfterError('Add --help to see the usage.');

program
  .command('serve', { isDefault: true })
  .description('open the editor in the browser (the default)')
  .option('--port <number>', 'listen on this port; 0 takes any free one', port)
  .option('--no-open', 'only print the address')
  .allowExcessArguments()
  .action(async (flags: { port?: number; open: boolean }, { args }: Command) => {
    if (args.length > 0) throw new UsageError(`there is no command "${args[0]}"; use serve, info or convert`);
    await (await import('./serve')).serve(flags);
  });

program
  .command('info')
  .description('print the format, version, paper and object counts of drawings')
  .argument('<file...>', 'a drawing, or - for standard input')
  .action(async (files: string[]) => (await import('./info')).info(files));

declareConvert(program.command('convert')).action(async (files: string[], flags: ConvertFlags) =>
  (await import('./convert')).convert(files, flags),
);

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.badUsage;
  else reportFailure(error);
});
