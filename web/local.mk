# Only for the tarball: the playground is built by web/build.
EXTRA_DIST += \
	%D%/.npmrc %D%/biome.json %D%/build %D%/check %D%/package.json %D%/package-lock.json \
	%D%/playwright.config.ts %D%/src %D%/tests %D%/tools %D%/tsconfig.json %D%/wasm.mk
