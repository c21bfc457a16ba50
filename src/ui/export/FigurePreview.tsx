import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';

interface Props {
  readonly image: ImageBitmap | undefined;
  readonly pixelRatio: number;
  readonly isTransparent: boolean;
  /** What lies over the picture. */
  readonly children: ReactNode;
}

/** The picture as it is cropped, as large as there is room for. */
export function FigurePreview({ image, pixelRatio, isTransparent, children }: Props): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);

  useEffect(() => {
    const element = canvas.current;
    if (!element || !image) return;
    const observer = new ResizeObserver(([entry]) => {
      const room = entry!.contentRect;
      const scale = Math.min((pixelRatio * room.width) / image.width, (pixelRatio * room.height) / image.height, 1);
      element.width = Math.max(1, Math.round(image.width * scale));
      element.height = Math.max(1, Math.round(image.height * scale));
      element.style.width = `${element.width / pixelRatio}px`;
      const context = element.getContext('2d')!;
      context.imageSmoothingQuality = 'high';
      context.drawImage(image, 0, 0, element.width, element.height);
    });
    observer.observe(element.parentElement!);
    return () => observer.disconnect();
  }, [image, pixelRatio]);

  return (
    <div className="export-picture">
      {image && <canvas ref={canvas} role="img" aria-label="Preview" data-transparent={isTransparent} />}
      {children}
    </div>
  );
}
