import { useEffect, useState } from 'react';
import type { ObjectId } from '../../model/objects';
import type { Picture } from '../../model/picture';
import { watched, type Progress } from '../../storage/jobs/control';
import { runJob } from '../../storage/jobs/job';
import { sceneOf } from '../../store/derived';
import { messageOf } from '../../store/notices';
import { editor } from '../editor';
import { isInGesture, useResting, type Resting } from '../resting';
import { listingJob, type ShownListing } from './listingJob';

/** How long nothing must move before the code is written again. */
const STILL_MS = 250;
/** Beyond either of these, writing the code takes long enough to be felt, so it waits to be asked for. */
const MOST_LIVE_OBJECTS = 2000;
const MOST_LIVE_CHARACTERS = 300_000;

interface Written extends Pick<Resting, 'picture' | 'host'> {
  readonly listing?: ShownListing;
  readonly error?: string;
}

export interface LiveListing extends Pick<Written, 'listing' | 'error'> {
  readonly isCurrent: boolean;
  /** Set while the code is out of date and will stay so until this is called. */
  readonly update?: () => void;
  /** Set while writing the code has lasted long enough to be shown. */
  readonly progress: Progress | null;
  /** Stops the writing, until the code is asked for again. */
  readonly cancel: () => void;
}

/** Calls `work` once no gesture lasts and the view has been still for a moment. Gives the means to call it off. */
function whenStill(work: () => void): () => void {
  let timer = setTimeout(check, STILL_MS);
  let { view } = editor.getState();
  function check(): void {
    const state = editor.getState();
    if (isInGesture(state) || state.view !== view) [view, timer] = [state.view, setTimeout(check, STILL_MS)];
    else work();
  }
  return () => clearTimeout(timer);
}

/** The drawing's TikZ code, which follows it at a little distance. */
export function useListing(): LiveListing {
  const picture = useResting((resting) => resting.picture);
  const host = useResting((resting) => resting.host);
  const [last, setWritten] = useState<Written>();
  const [asked, setAsked] = useState<Picture>();
  const [cancelledIn, setCancelledIn] = useState<ObjectId>();
  const [progress, setProgress] = useState<Progress | null>(null);

  // The code of a drawing that has been closed is of no use.
  const written = last?.picture.root.id === picture.root.id ? last : undefined;
  const isCurrent = written?.picture === picture && written.host === host;
  const wasLong = (written?.listing?.code.length ?? 0) > MOST_LIVE_CHARACTERS;
  const isLarge =
    wasLong || cancelledIn === picture.root.id || sceneOf(editor.getState()).leafCount > MOST_LIVE_OBJECTS;
  const isDue = !isCurrent && (!isLarge || asked === picture);

  useEffect(() => {
    if (!isDue) return;
    const stopper = new AbortController();
    const callOff = whenStill(() => {
      watched((control) => runJob(listingJob, { picture }, host, control), stopper.signal, setProgress).then(
        (listing) => setWritten({ picture, host, listing }),
        (error: unknown) => stopper.signal.aborted || setWritten({ picture, host, error: messageOf(error) }),
      );
    });
    return () => {
      stopper.abort();
      callOff();
    };
  }, [isDue, picture, host]);

  function cancel(): void {
    setAsked(undefined);
    setCancelledIn(picture.root.id);
  }

  return { ...written, isCurrent, progress, cancel, update: isCurrent || isDue ? undefined : () => setAsked(picture) };
}
