import type { TikzListing } from '../../export/tikz/tikz';
import type { Picture } from '../../model/picture';
import { isLargeToExport } from '../../storage/jobs/fileJobs';
import type { Job } from '../../storage/jobs/job';
import { excerptOf, type Excerpt } from './excerpt';

export type ShownListing = TikzListing & Excerpt;

/** The TikZ code for the panel, cut to what that can show. */
export const listingJob: Job<{ picture: Picture }, ShownListing> = {
  step: 'Writing the code',
  isLarge: ({ picture }) => isLargeToExport(picture),
  async run({ picture }, host) {
    const { tikzListing } = await import('../../export/tikz/tikz');
    const listing = await tikzListing(picture, {}, host);
    const excerpt = excerptOf(listing.code);
    const end = excerpt.cutAfter ?? Infinity;
    const lines = [...listing.lines]
      .filter(([, { first }]) => first < end)
      .map(([id, { first, last }]) => [id, { first, last: Math.min(last, end - 1) }] as const);
    return { ...listing, ...excerpt, lines: new Map(lines) };
  },
};
