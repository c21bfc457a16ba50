// Only the shapes that are used, which keeps the rest of Konva out of the bundle.
import 'konva/lib/shapes/Circle';
import 'konva/lib/shapes/Label';
import 'konva/lib/shapes/Line';
import 'konva/lib/shapes/Rect';
import 'konva/lib/shapes/Text';

export { Circle, Group, Label, Layer, Line, Rect, Stage, Tag, Text } from 'react-konva/es/ReactKonvaCore';
