import { useEffect, useState, type ReactElement } from 'react';
import { readPart } from '../../storage/database';
import { blobOf } from '../../storage/files';
import type { StoredState } from '../../storage/records';
import './thumbnail.css';

/** A blank tile stands in for a thumbnail that was never made or cannot be read. */
export function Thumbnail({ id, state: { thumbnail } }: { id: string; state: StoredState }): ReactElement {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const made = readPart(id, thumbnail).then(
      (png) => png && URL.createObjectURL(blobOf(png, 'image/png')),
      () => undefined,
    );
    void made.then(setUrl);
    return () => void made.then((old) => old && URL.revokeObjectURL(old));
  }, [id, thumbnail]);
  return url ? <img className="thumbnail" src={url} alt="" draggable={false} /> : <span className="thumbnail" />;
}
