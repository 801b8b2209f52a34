Macros and conditional assembly, shown by -E.

  $ expand() { cat >t.s70; deckhand asm -Wno-start-end -E "$@" t.s70; }
  $ messages() { cat >t.s70; deckhand asm -o /dev/null -Wno-start-end "$@" t.s70 2>&1 | sed -n 's/^t.s70:\([0-9:]* [ew]\)/\1/p'; }

Operands, keywords, sublists and attributes.

  $ expand <<'END'
  >          MACRO
  > &N       SHOW  &A,&KEY=(X,Y),&B
  >          LCLA  &I,&K,&P
  > .* not generated
  > * generated
  > &I       SETA  N'&A
  > &K       SETA  K'&A
  > &P       SETA  N'&SYSLIST
  > &N       DC    C'&A(1)/&A(&I+1)/&B'      &A stays in a comment
  >          DC    C'&I,&K,&P,&KEY(2)'
  >          DC    C'&SYSLIST(3)&SYSLIST(1,2).&&&SYSNDX'
  >          MEND
  > ONE      SHOW  (P,(Q,R)),S,T
  >          SHOW  U, KEY=(,V)
  >          SHOW  ,
  > END
  * generated
  ONE      DC    C'P//S'                   &A stays in a comment
           DC    C'2,9,3,Y'
           DC    C'T(Q,R)&&0001'
  * generated
           DC    C'U//'                    &A stays in a comment
           DC    C'1,1,1,V'
           DC    C'&&0002'
  * generated
           DC    C'//'                     &A stays in a comment
           DC    C'0,0,0,Y'
           DC    C'&&0003'

Arithmetic wraps at 32 bits, keeps its sign, and is substituted as its magnitude. The shorter text is
the lower, and letters come before digits.

  $ expand -D DEBUG=1 <<'END'
  >          LCLA  &A
  >          LCLB  &B
  >          LCLC  &C
  > FIELD    DS    CL7
  > &A       SETA  3-10
  > &B       SETB  (&A LT 0 AND NOT (1 GT 2 OR 'Z' GT 'AA' OR 'Z' GT '0'))
  >          DC    C'&A &B'
  > &A       SETA  (65536*65536+L'FIELD*X'10')/(0-3)
  > &C       SETC  'IT''S'(4,9).'/&A'.'X'(2,1)
  >          DC    C'&C'
  >          AIF   (DEBUG EQ 0).QUIET
  >          HALT  1
  > .QUIET   ANOP
  > &A       SETA  0
  > .AGAIN   DC    AL1(&A)
  > &A       SETA  &A+1
  >          AIF   (&A LT 3).AGAIN
  > END
  FIELD    DS    CL7
           DC    C'7 1'
           DC    C'S/37'
           HALT  1
  .AGAIN   DC    AL1(0)
  .AGAIN   DC    AL1(1)
  .AGAIN   DC    AL1(2)

A recursive call has locals of its own and shares the globals. An operation may be substituted.

  $ expand <<'END'
  >          MACRO
  >          DOWN  &N,&OP
  >          LCLA  &LESS
  >          GBLA  &CALLS
  > &CALLS   SETA  &CALLS+1
  >          AIF   (&N EQ 0).OUT
  > &LESS    SETA  &N-1
  >          DOWN  &LESS,&OP
  > .PLACE   &OP   &LESS+&CALLS
  > .OUT     MEND
  >          DOWN  2,HALT
  > END
           HALT  0+3
           HALT  1+3

A call finds the library of its own name under -I, and -M names it.

  $ mkdir lib; printf ' MACRO\n STOP\n HALT 9\n MEND\n' >lib/stop.s70
  $ echo ' STOP' | expand -I lib
   HALT 9
  $ deckhand asm -Wno-start-end -I lib -M - t.s70
  t.deck: t.s70 lib/stop.s70
  lib/stop.s70:
  $ echo ' HALT' >>lib/stop.s70; deckhand asm -Wno-start-end --library lib/stop.s70 t.s70
  lib/stop.s70:5:2: error: a library holds only macro definitions and comments
   HALT
   ^~~~
  [1]

Faults.

  $ messages <<'END'
  >          MACRO
  >          M     &FIELD,&SIZE=1,WRONG,&FIELD
  >          DC    C'&FEILD'
  >          MEND
  >          M     A,SIZ=2
  > NAME     M     A,SIZE=1,SIZE=2
  >          MACRO
  >          M
  >          MEND
  >          MACRO
  >          MVC
  >          MEND
  >          MACRO
  >          CHECK &V
  >          AIF   (&V GT 1).NOWHERE
  >          MNOTE 4,'&V IS ''SMALL'''
  >          MEND
  >          CHECK 2
  >          CHECK TWO
  >          MEXIT
  >          LCLC  &C
  >          GBLA  &C
  > &C       SETA  1
  > &C       SETC  'A'(0,1)
  >          AIF   (1 EQ).X
  >          B     &NONE
  >          MACRO
  >          OPEN
  >          MACRO
  >          NEXT
  >          HALT
  > END
  2:31: error: expected a parameter such as &A or &KEY=DEFAULT, not 'WRONG'
  2:37: error: &FIELD is already a variable of this macro
  5:18: error: macro M has no keyword 'SIZ'; did you mean SIZE?
  5:10: error: unknown variable &FEILD; did you mean &FIELD?
  6:1: warning: macro M has no name parameter, so this name is not defined [-Wunused-name]
  6:25: error: the keyword SIZE is given twice
  6:10: error: unknown variable &FEILD; did you mean &FIELD?
  8:10: error: macro M is already defined
  11:10: error: expected a prototype, but 'MVC' is an operation already
  18:10: error: no statement of this macro is named .NOWHERE
  18:10: warning: 2 IS 'SMALL' [-Wmnote]
  19:10: error: &V is 'TWO', which is not a number
  19:10: warning: TWO IS 'SMALL' [-Wmnote]
  20:10: error: MEXIT is outside any macro's definition
  22:16: error: &C is already a variable of another kind
  23:1: error: SETA needs a variable declared by LCLA or GBLA, and &C is of another kind
  24:20: error: a substring starts at 1 or later and counts 0 or more, not (0,1)
  25:21: error: expected a symbol, a self-defining value, a length attribute, a number, a variable, an attribute, '(', '+' or '-', not ')'
  26:16: error: unknown variable &NONE
  29:10: error: definitions do not nest, and macro OPEN has had no MEND
  30:10: error: the definition of macro NEXT is never closed, and takes in the rest of the file

The listing's controls. A flagged line and an MNOTE are always shown.

  $ cat >list.s70 <<'END'
  > PAY      TITLE 'THE CLERK''S RUN'
  >          MACRO
  >          TWO   &A
  >          MNOTE *,'TWO OF &A'
  >          HALT  &A
  >          MEND
  >          START 64
  >          SPACE 2
  >          TWO   1
  >          PRINT NOGEN
  >          TWO   2
  >          EJECT
  >          PRINT OFF
  >          HALT  3
  >          HALT  300
  >          PRINT ON,GEN
  >          END
  > END
  $ deckhand asm -l - list.s70 2>/dev/null | tr '\f' '^'
  RCA SPECTRA 70/25 ASSEMBLY        PAY  THE CLERK'S RUN                                                  PAGE 1
  .
  FLG LOC  OBJECT CODE        LINE  SOURCE STATEMENT
  .
                                 2           MACRO
                                 3           TWO   &A
                                 4           MNOTE *,'TWO OF &A'
                                 5           HALT  &A
                                 6           MEND
      0040                       7           START 64
  .
  .
                                 9           TWO   1
                                 9+ * TWO OF 1
      0040 0101                  9+          HALT  1
                                10           PRINT NOGEN
                                11           TWO   2
                                11+ * TWO OF 2
  ^RCA SPECTRA 70/25 ASSEMBLY        PAY  THE CLERK'S RUN                                                  PAGE 2
  .
  FLG LOC  OBJECT CODE        LINE  SOURCE STATEMENT
  .
  V   0046 0100                 15           HALT  300
                                16           PRINT ON,GEN
                                17           END
  .
  1 error
