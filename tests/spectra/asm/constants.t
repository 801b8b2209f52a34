Constants, literals and addresses. The expected bytes are model-labelled from the Training Manual's rules.

  $ code() { cat >t.s70; deckhand asm -o /dev/null -l - "$@" t.s70 | sed -n '/^SYMBOL/q; s/^ *\([0-9A-F]\{4\} .\{16\}\).......\( .*\)/\1\2/p'; }

  $ code <<'END'
  >          START X'401'
  >          DC    2XL5'03F6'
  >          DC    2CL2'1AB'
  >          DC    CL3''
  >          DC    C'R&D''S&&'
  >          DC    AL1(-2)
  >          DC    AL4(*)
  >          DC    PL2'-1234.5'
  >          DC    ZL4'+12'
  >          DC    FL8'-9223372036854775808'
  >          DC    H'-32768'
  >          DC    BL2'101'
  > N        EQU   2
  >          DC    (N+1)XL(N)'AB'
  >          DC    0F'1'
  >          DC    AL1(L'N+B'11'*C'A')
  >          END
  > END
  0401                            START X'401'
  0401 00000003F6000000           DC    2XL5'03F6'
  040B F1C1F1C1                   DC    2CL2'1AB'
  040F 404040                     DC    CL3''
  0412 D950C47DE250               DC    C'R&D''S&&'
  0418 FE                         DC    AL1(-2)
  041C 0000041C                   DC    AL4(*)
  0420 345D                       DC    PL2'-1234.5'
  0422 F0F0F1C2                   DC    ZL4'+12'
  0426 8000000000000000           DC    FL8'-9223372036854775808'
  042E 8000                       DC    H'-32768'
  0430 0005                       DC    BL2'101'
  0002                   N        EQU   2
  0432 00AB00AB00AB               DC    (N+1)XL(N)'AB'
  0438                            DC    0F'1'
  0438 44                         DC    AL1(L'N+B'11'*C'A')

Literals that differ only in case outside quotes share a copy, and those that use * do not. END's pool
follows the highest address reached.

  $ code <<'END'
  >          START X'400'
  >          CLC   =c'a',=C'a'
  >          CLC   =C'A'(1),=A(*)
  >          LM    1,1,=A(*)
  >          DS    CL5
  >          ORG   *-5
  >          END
  > END
  0400                            START X'400'
  0400 D500 0420 0420             CLC   =c'a',=C'a'
  0406 D500 0421 0418             CLC   =C'A'(1),=A(*)
  040C 9811 041C                  LM    1,1,=A(*)
  0410                            DS    CL5
  0410                            ORG   *-5
  0418 00000406                         =A(*)
  041C 0000040C                         =A(*)
  0420 81                               =c'a'
  0421 C1                               =C'A'

MVC takes its second operand's length, unless that is a number or has a base. With bal it takes the first's.

  $ cat >move <<'END'
  >          START X'400'
  > TO       DS    CL5
  > FROM     DS    CL3
  >          MVC   TO,FROM
  >          MVC   TO,100
  >          MVC   TO(0),FROM
  >          MVC   0(,9),0(,8)
  >          BC    8,4(0,2)
  >          END
  > END
  $ code -Wno-implied-length <move
  0400                            START X'400'
  0400                   TO       DS    CL5
  0405                   FROM     DS    CL3
  0408 D202 0400 0405             MVC   TO,FROM
  040E D204 0400 0064             MVC   TO,100
  0414 D200 0400 0405             MVC   TO(0),FROM
  041A D200 9000 8000             MVC   0(,9),0(,8)
  0420 4780 2004                  BC    8,4(0,2)
  $ code --dialect bal <move | grep FROM
  0405                   FROM     DS    CL3
  0408 D204 0400 0405             MVC   TO,FROM
  0414 D200 0400 0405             MVC   TO(0),FROM

An external symbol takes a USING of itself, which serves nothing else.

  $ code <<'END'
  >          START X'400'
  >          EXTRN FAR
  >          USING 0,2
  >          B     FAR+4
  >          USING FAR,3
  >          B     FAR+4
  >          B     4
  >          END
  > END
  0400                            START X'400'
  0400 47F0 0004                  B     FAR+4
  0404 47F0 3004                  B     FAR+4
  0408 47F0 2004                  B     4

The dialect bal.

  $ code --dialect bal <<'END'
  >          START X'2000'
  >          USING *,3,4
  > $LONG#@1 B     *+4096+(2+3)*2-10/3
  >          DC    X'01,0203',H'1,-1'
  >          DC    2AL1(1,2),P'1,-22'
  >          DROP  3,4
  >          END
  > END
  2000                            START X'2000'
  2000 47F0 4007         $LONG#@1 B     *+4096+(2+3)*2-10/3
  2004 010203                     DC    X'01,0203',H'1,-1'
  200C 010201021C022D             DC    2AL1(1,2),P'1,-22'

A card's columns 73-80 are cut off. --layout cards does that for every line, and says what it cuts.

  $ printf '%-72s%s\n' '         START 100' PAYR0100 '' PAYR0110 '         HALT' 00000003 '         END' PAYR0130 >cards.s70
  $ deckhand asm cards.s70 && grep -E '^[^|].*(program|sequence)' cards.deck
  property "program" "PAYR"
  property "sequence" "100"
  $ printf '%-71s%s\n' ' START 100' '' ' HALT' ' 5' "$(printf '%-70s1' ' B')" '00' ' END' '' | code --layout cards
  t.s70:3:72: warning: the operands of a card end in column 71, so this is not read [-Wlayout]
   B                                                                    100
                                                                         ^~
  0064                    START 100
  0064 0100               HALT                                                                   5
