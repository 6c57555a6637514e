import medium from '@fontsource/chakra-petch/files/chakra-petch-latin-500-normal.woff2';
import boldItalic from '@fontsource/chakra-petch/files/chakra-petch-latin-700-italic.woff2';
import bold from '@fontsource/chakra-petch/files/chakra-petch-latin-700-normal.woff2';

const FACES = [
  { url: medium, weight: '500', style: 'normal' },
  { url: bold, weight: '700', style: 'normal' },
  { url: boldItalic, weight: '700', style: 'italic' },
];

/** A page without an origin, as in a strict sandbox, may not fetch a font from the host. */
async function embeddedUrls(): Promise<URL[]> {
  if (window.origin !== 'null') return [];
  return (await import(/* webpackChunkName: "embedded" */ './fonts-embedded')).FONT_DATA_URLS;
}

/** Loads every face now, so no screen changes font while it shows. The game can do without one. */
export async function loadFonts(): Promise<void> {
  await Promise.allSettled(
    FACES.map(async ({ url, ...descriptors }, index) => {
      const source = (await embeddedUrls())[index] ?? url;
      const face = new FontFace('Chakra Petch', `url("${source}")`, descriptors);
      document.fonts.add(await face.load());
    }),
  );
}
