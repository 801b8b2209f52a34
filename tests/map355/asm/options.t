Libraries, -I, -D, -M, -E and --layout.

  $ mkdir lib
  $ cat >system.map355 <<'EOF'
  > RETURN MACRO
  >        TRA     #1-*,*
  >        ENDM
  > EOF
  $ cat >lib/fill.map355 <<'EOF'
  > FILL   MACRO
  >        DUP     1,#1
  > #2     DEC     #1
  >        ENDM
  > EOF
  $ cat >a.map355 <<'EOF'
  >        LODM    .FILL
  > GO     FILL    2,
  >        IFG     N,1
  >        CALL    SUB
  >        RETURN  GO
  >        END
  > EOF
  $ deckhand asm a.map355 --library system.map355 -I lib -D N=2 -M a.d -o a.deck && cat a.d
  a.deck: a.map355 system.map355 lib/fill.map355
  system.map355:
  lib/fill.map355:
  $ deckhand asm a.map355 --library system.map355 -I lib -D N=2 -E
  GO     NULL
         DEC     2
         DEC     2
         CALL    SUB'4'
         TRA     GO-*,*
         END
  $ deckhand asm a.map355 -D N=2 2>&1 | head -1
  a.map355:1:16: error: there is no library fill.map355 beside the source or in a folder of -I
  $ printf 'A                 OCT     7\n END\n' >b.map355
  $ deckhand asm b.map355 --layout free -l - | grep OCT
         00000  000007     0            1 A                 OCT     7
  $ deckhand explain -m map355 IDRP
  IDRP: map355 directive
    forms   IDRP #n
    effect  In a macro, repeats the cards up to the next IDRP for each part of an
            argument.
