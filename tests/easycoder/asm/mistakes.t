Slips of typing, each with the message that it draws. `say` prints only the messages' first lines.

  $ say() { deckhand asm -m easycoder - -o t.deck "$@" 2>&1 | grep -E ': (error|warning): '; }

On cards.

  $ say --dialect b <<'END'
  >               PROG
  >                H
  >               45
  >      X        H
  >               MWC   1,2
  >               ORG    100
  >               B      NOSUCH
  >               B      +T
  >      T TEMPORARY
  >      D DATA
  >        T      DCW   @THE CLOSING SIGN OF THIS CONSTANT IS TOO FAR RIGHT@
  >               END
  > END
  <stdin>:1:15: error: PROG takes the program's name
  <stdin>:2:16: error: the op code must start in column 15
  <stdin>:3:15: error: an octal op code must stand in columns 19 and 20
  <stdin>:4:6: error: column 6 holds 'X', but a type is *, T, D, C, L, or on PROG S
  <stdin>:5:15: error: unknown operation 'MWC'; did you mean MCW?
  <stdin>:6:21: error: ORG takes one address, starting in column 21
  <stdin>:8:22: warning: '+T' is taken as a remark; as operands it would have to start in column 21 [-Wlate-operands]
  <stdin>:9:6: error: Easycoder B lacks temporary remarks, which came with level C
  <stdin>:10:6: error: Easycoder B lacks data cards, which came with level C
  <stdin>:11:21: error: no '@' closes this text by column 62, where the operands end
  <stdin>:12:15: warning: END has no address, so the program starts at its first instruction [-Wmissing-start]

In free form.

  $ printf '%s\n' ' prog t' 'h' 'mcw a,b' 'lca x,y' 'tag ; no op code' ' org -1' ' end 0' | say
  <stdin>:2:1: error: there is no op code: a word in column 1 is a tag, so indent this one
  <stdin>:3:6: error: only RESV and DA take a comma after the op code; a word in column 1 is a tag
  <stdin>:4:5: error: unknown operation 'x'; a word in column 1 is a tag, so indent 'lca' if it is the op code
  <stdin>:5:5: error: there is no op code, and only the fields of a DA go without one
  <stdin>:6:6: error: ORG takes no literal, so its operand cannot begin with a sign

In calls. An unnumbered remark is no card out of sequence, but a continuation may be.

  $ printf '%s\n' ' prog one' ' dcw &01' ' end' > one.ezc
  $ say --library one.ezc <<'END'
  > 00010S        PROG  T
  > * A REMARK
  > 00020C GO     ONE   #2AA B,
  > 00015C TAG    64    2
  > 00030L        63    3,4
  > 00040L              5
  > 00050LR AGAIN ONE   6
  > 00060         END   0
  > END
  <stdin>:3:15: warning: 'B' touches the end of the constant, and is taken as a remark [-Wtouching-text]
  <stdin>:4:1: warning: card number '00015' is not above the one before it [-Wsequence]
  <stdin>:4:8: error: a call's tag goes on its first card
  <stdin>:4:15: error: a parameter's number is from 1 to 63
  <stdin>:5:23: error: a call has at most 63 parameters
  <stdin>:6:21: error: this call names no routine, and continues no card of type C
  <stdin>:7:7: error: a call takes no mark

In a library.

  $ printf '%s\n' '* routines' '' ' prog' ' end' ' prog two' '' 'x cond 1,&01,,ne' ' b 0' ' end' > two.ezc
  $ printf '%s\n' ' prog t' ' two' ' dc 1' ' end 0' | say --library two.ezc
  two.ezc:3:2: error: PROG takes the routine's name
  <stdin>:2:2: error: COND takes no tag
  <stdin>:2:2: warning: no word mark follows this instruction to end it [-Wword-mark]

-E says what the source's layout has no way to write. This library is in the alternate format.

  $ cat > wide.ezc <<'END'
  >               PROG  WIDE                                                  A
  > * ITS REMARK
  >        LONGERTAG  DA    1X2
  >                         1,2
  >                   H      A REMARK
  >                   SEG   D1
  >      D DATA
  >                   END
  > END
  $ printf '%s\n' ' prog t' ' wide' ' end 0' | deckhand asm -m easycoder - -E --library wide.ezc 2>messages
   prog t
  *  wide
  * ITS REMARK
  LONGERTAG  DA      1X2
             -       1,2
             H       ; A REMARK
             SEG     D1
   end 0
  $ grep warning messages
  <stdin>:2:2: warning: free form has no data cards [-Wexpansion]
  $ printf '%-72s%08d\n' '              PROG  T' 10 '     L        WIDE' 20 '              END   0' 30 |
  >     deckhand asm -m easycoder - -E --library wide.ezc 2>messages | sed 's/ *$//'
                PROG  T
       *        WIDE
       * ITS REMARK
         LONGERTAGDA  1X2
                      1,2
                H      A REMARK
                SEG   D1
       D DATA
                END   0
  $ grep warning messages
  <stdin>:2:15: warning: this line does not fit a card's columns [-Wexpansion]
