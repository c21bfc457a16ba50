import type { DrawingObject, Group } from '../../model/objects';
import type { Picture } from '../../model/picture';
import { createPacer } from '../slices';
import { Assembly, slicesOf, type Slice } from './pictureSlices';

/** Either end of the line to a worker. */
export interface Port {
  postMessage(message: unknown, transfer: Transferable[]): void;
  addEventListener(type: 'message', listener: (event: MessageEvent) => void): void;
}

type Message =
  | { readonly kind: 'slice'; readonly slice: Slice; readonly fraction: number }
  | { readonly kind: 'rest'; readonly rest: object };

/** Told how much of a picture has crossed. It may throw to stop the crossing. */
type OnSlice = (fraction: number) => void;

/** Passes records between threads. A record's `picture` goes in slices, since copying it whole would block. */
export class Channel {
  /** Events wait here unread, because reading one is what takes the time. */
  private readonly inbox: MessageEvent<Message>[] = [];
  private onArrival?: () => void;

  constructor(private readonly port: Port) {
    port.addEventListener('message', (event) => {
      this.inbox.push(event);
      this.onArrival?.();
    });
  }

  async send(record: object, transfer: Transferable[], onSlice?: OnSlice): Promise<void> {
    const { picture } = record as { picture?: Picture };
    const [slices, pace] = [picture ? [...slicesOf([picture.root])] : [], createPacer()];
    for (const [i, slice] of slices.entries()) {
      await pace();
      onSlice?.(i / slices.length);
      this.post({ kind: 'slice', slice, fraction: (i + 1) / slices.length });
    }
    this.post({ kind: 'rest', rest: picture ? { ...record, picture: { ...picture, root: null } } : record }, transfer);
  }

  /** The next record that the other end sends. `adopt` may change each object of its picture. */
  async receive<Value extends object>(
    adopt = (object: DrawingObject): DrawingObject => object,
    onSlice?: OnSlice,
  ): Promise<Value> {
    const [assembly, pace] = [new Assembly(adopt), createPacer()];
    let message = await this.next();
    while (message.kind === 'slice') {
      assembly.add(message.slice);
      onSlice?.(message.fraction);
      await pace();
      message = await this.next();
    }
    const { picture } = message.rest as { picture?: Picture };
    const root = assembly.objects[0] as Group;
    return (picture ? { ...message.rest, picture: { ...picture, root } } : message.rest) as Value;
  }

  private post(message: Message, transfer: Transferable[] = []): void {
    this.port.postMessage(message, transfer);
  }

  private async next(): Promise<Message> {
    if (this.inbox.length === 0) await new Promise<void>((resolve) => (this.onArrival = resolve));
    return this.inbox.shift()!.data;
  }
}
