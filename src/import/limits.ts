// The stated limits on what is read. Each is far above real use; input past one is refused at once.

export const MEGABYTE = 2 ** 20;

/** A file that is read whole, after unpacking. Streamed formats have no such limit. */
export const MAX_FILE_BYTES = 2000 * MEGABYTE;

/** An archive may unpack to this many times its size. Real data stays below 30. */
export const MAX_UNPACKING_RATIO = 250;

/** Below this unpacked size the ratio is not checked. */
export const SMALL_UNPACKED_BYTES = 32 * MEGABYTE;

/** Levels of nesting in XML and JSON. */
export const MAX_NESTING = 64;

/** A file that is decoded as one text. V8's strings end at 512 MB. */
export const MAX_TEXT_BYTES = 500 * MEGABYTE;

/** The columns of a table: as many as a spreadsheet has. */
export const MAX_COLUMNS = 16_384;

/** The cells of a table or workbook. */
export const MAX_CELLS = 25_000_000;

/** Characters in one XML tag, comment or run of text. */
export const MAX_XML_TOKEN = 16 * MEGABYTE;

/** The PBF format's own limits on a block and on its header. */
export const MAX_PBF_BLOCK_BYTES = 32 * MEGABYTE;
export const MAX_PBF_HEADER_BYTES = 2 ** 16;

/** Members of any relation. OpenStreetMap itself allows 32,000. */
export const MAX_RELATION_MEMBERS = 100_000;

/** Members of one turn restriction. One with more is reported as not applied. */
export const MAX_RESTRICTION_MEMBERS = 100;

/** The nodes that a header may state: twice the road graph of the whole United States. */
export const MAX_NODES = 50_000_000;

/** Stated nodes beyond those that the file's arcs could touch. */
export const MAX_UNUSED_NODES = 100_000;

/** The features of a GIS layer, which is held in memory while it is read. */
export const MAX_LAYER_FEATURES = 1_000_000;

/** The vertices of a GIS layer. */
export const MAX_LAYER_POINTS = 10_000_000;

/** The points of a recorded route: more than five days at one a second. */
export const MAX_TRACK_POINTS = 500_000;

/** A file of plans, and a project. */
export const MAX_PLAN_BYTES = 256 * MEGABYTE;
export const MAX_PROJECT_BYTES = 64 * MEGABYTE;

/** What one plan may hold, as JSON. Its longest list is a recorded route. */
export const MAX_PLAN_SIZE = { items: MAX_TRACK_POINTS, values: 10_000_000 };

/** The rows of a table of trips. */
export const MAX_TRIPS = 100_000;
