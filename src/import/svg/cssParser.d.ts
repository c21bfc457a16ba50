// The parser alone, without the tables of CSS syntax that make up most of css-tree.
declare module 'css-tree/parser' {
  export { parse as default } from 'css-tree';
}
