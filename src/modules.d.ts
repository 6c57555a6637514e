// What webpack.config.js makes of the files that are not code.

declare module '*.glsl' {
  const source: string;
  export default source;
}

declare module '*.woff2' {
  const url: string;
  export default url;
}

declare module '*.css';
