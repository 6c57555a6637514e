/** In the order of `FACES` in fonts.ts. */
export const FONT_DATA_URLS = [
  new URL(
    '@fontsource/chakra-petch/files/chakra-petch-latin-500-normal.woff2?embedded',
    import.meta.url,
  ),
  new URL(
    '@fontsource/chakra-petch/files/chakra-petch-latin-700-normal.woff2?embedded',
    import.meta.url,
  ),
  new URL(
    '@fontsource/chakra-petch/files/chakra-petch-latin-700-italic.woff2?embedded',
    import.meta.url,
  ),
];
