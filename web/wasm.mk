# Compiles the library to WebAssembly. It is read after the build folder's own Makefile, which
# knows the sources and how to make the parsers:
#
#     make -C build -f Makefile -f ../web/wasm.mk wasm/deckhand.js

wasm_sources = $(filter %.c %.l %.y,$(core_sources) $(api_sources))
wasm_objects = $(patsubst %,wasm/%.o,$(basename $(wasm_sources)))
wasm_exports = $(shell grep -v ^typedef $(top_srcdir)/common/api/deckhand.h | \
	sed -n 's/.*\(deckhand_[a-z_]*\)[()].*/_\1,/p' | tr -d '\n')_malloc,_free

# emcc takes longer to start than most files take to compile, so its clang is called directly.
wasm_clang := $(shell emcc -v -fsyntax-only -I$(top_srcdir) $(top_srcdir)/common/base/slice.c 2>&1 | \
	sed -n 's/^ "\([^"]*\)" -target .*/\1/p')
wasm_cc := $(if $(wasm_clang),$(filter ccache,$(CC)) $(wasm_clang) $(shell emcc --cflags),emcc)

# Debian's emscripten finds its JavaScript optimiser only so.
wasm/deckhand.js: export NODE_PATH = /usr/share/nodejs
wasm/deckhand.js: $(wasm_objects) $(top_srcdir)/web/wasm.mk
	$(AM_V_GEN)emcc -O1 -o $@ $(wasm_objects) --no-entry \
		-sMODULARIZE -sENVIRONMENT=worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sASSERTIONS=0 \
		-sWASM_BIGINT -sALLOW_MEMORY_GROWTH -sALLOW_TABLE_GROWTH -sTOTAL_STACK=8MB \
		-sINITIAL_MEMORY=32MB -sEXPORTED_FUNCTIONS=$(wasm_exports) \
		-sEXPORTED_RUNTIME_METHODS=addFunction -sINCOMING_MODULE_JS_API=wasmBinary

wasm/%.o: %.c | $(BUILT_SOURCES)
	@mkdir -p $(@D)
	$(AM_V_CC)$(wasm_cc) -std=c11 -D_XOPEN_SOURCE=700 -I. -I$(top_srcdir) -O2 -MMD -MP -c -o $@ $<

-include $(wasm_objects:.o=.d)
