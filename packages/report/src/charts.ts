// Each chart is an SVG element of the document that it is given, with its key inside it.
export { type ColourScale, colourBar, colourScale, familyColour } from "./colours.ts";
export { loadCurves } from "./load-curves.ts";
export { fitPlots, materialPlots } from "./material-plots.ts";
export { newtonHistory } from "./newton-history.ts";
export { spectrumPlots } from "./spectra.ts";
export { studyPlots } from "./study-plots.ts";
