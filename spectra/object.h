/* How a module (common/object/deck.h) holds what is particular to this machine.
 *
 * One assembly is one module, with all its segments. Its chunks are in source order: CHUNK_CODE,
 * CHUNK_DATA, CHUNK_FILL (a repeated byte), and CHUNK_SPACE for a DS. The first chunk after an ORG
 * has CHUNK_AFTER_ORIGIN. That, a space or any gap ends a TXT card.
 *
 *   name          START's name, or ""; the name of the SD item
 *   relocatable   true if the module floats: it is assembled at 0, and `origin` is 0
 *                 false if it is fixed: `origin` is the lowest address that it loads or reserves
 *   length        from `origin` to the highest address reached, DS areas and the pool included
 *   start         END's address, or else START's, as assembled; it moves with a floating module
 *   symbols       START's name and each ENTRY are EXPORT_PRIMARY
 *   externals     the EXTRNs, in order
 *   relocations   TARGET_EXTERNAL in any module, and TARGET_MODULE only in one that floats */
#ifndef SPECTRA_OBJECT_H
#define SPECTRA_OBJECT_H

/* A relocation's `field`. */
enum spectra_field {
    SPECTRA_FIELD_WORD,         /* a 4-byte A constant; `unit` is its first byte */
    SPECTRA_FIELD_DISPLACEMENT, /* the low 12 bits of a halfword whose base is 0; `unit` is the
                                 * halfword's first byte. The sum must fit. */
};

/* Properties, from columns 73-80 of the START card. Each may be missing. */
#define SPECTRA_PROGRAM_NAME "program"    /* up to four characters; else the cards have blanks */
#define SPECTRA_FIRST_SEQUENCE "sequence" /* a number, 0 to 9999; else 0 */

#endif
