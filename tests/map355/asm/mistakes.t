Each mistake in a field gets one message, and its card keeps its room.

  $ . "$HERE/words.sh"

Instructions and address words.

  $ words ' SYMREF X' ' LDA' ' IAA 1,I' ' LDA X' ' ALS 1,2' ' IND 40000' ' ICW 0,0,5000' ' VFD 14/X,4/' ' LDA #1'
  A000000 X773001 R007000 A000000 016100 233100 000000 001610 R000000 A000000
  t.map355:3:2: error: 'LDA' needs a displacement, such as LABEL-* or 0,1
  t.map355:4:8: error: this operation cannot be indirect
  t.map355:5:6: error: X lies outside this module, so only an indirect word (IND X) can reach it
  t.map355:6:8: error: this operation takes 1 subfield at most
  t.map355:7:6: warning: address 40000 is cut to its low 15 bits [-Wtruncated]
  t.map355:8:10: warning: the tally is cut to its low 12 bits [-Wtruncated]
  t.map355:9:9: error: a relocatable field must have 15 bits or more, and end where its word ends
  t.map355:10:6: error: '#' stands for an argument only in a macro, as #1 to #63

Literals.

  $ words ' LDA =5' ' IND =' ' IND =99999HA' ' IND =3AA,B' ' IND =MOCT 1' ' IND =MLDA =1' ' IND =MLDA' ' ILA =2HAB' ' CALL S(=AA)'
  A000000 A000000 A000000 C000000 O000000 A000000 A000000 A000000 A000000 000000 000000 000000 000000 000000
  t.map355:2:6: error: a literal can only be an immediate value, an argument of CALL, or the address of IND, ZERO, ICW or DCW
  t.map355:3:6: error: expected a decimal number, or O, H, A, M or V, after the '=' of a literal
  t.map355:4:7: error: the count of an H literal must be from 1 to 53
  t.map355:5:12: error: expected 3 characters, and found 2
  t.map355:6:6: error: expected an instruction or ARG after =M
  t.map355:7:12: error: a literal can only be an immediate value, an argument of CALL, or the address of IND, ZERO, ICW or DCW
  t.map355:8:8: error: 'LDA' needs a displacement, such as LABEL-* or 0,1
  t.map355:9:6: error: an immediate literal must be a number or one character
  t.map355:10:9: error: a literal of CALL must be decimal, octal, or up to six H characters

Numbers and text.

  $ words ' DEC 1E,1E999,.,1+2,262144,1B-1' ' BCI X' ' BCI 19,A' ' ACI 0,A' ' BCI N,A' ' BCI 1,é' ' SACI FOO,' ' VFD H19/A'
  C000000 000000 000000 000000 000000 000000 A000000 A000000 A000000 U000000 C202020 C000000 A000000 000000
  t.map355:2:6: error: cannot convert '1E': E, D and B need digits after them
  t.map355:2:9: error: cannot convert '1E999': its exponent is too large
  t.map355:2:15: error: cannot convert '.': it has no digits (VFD 18/ takes an expression)
  t.map355:2:17: error: cannot convert '1+2': only an exponent (E or D) and a scale (B) may follow the digits
  t.map355:2:21: error: cannot convert '262144': an integer must be from -131072 to 262143
  t.map355:2:28: error: cannot convert '1B-1': it is too large for its scale
  t.map355:3:6: error: expected a count of words, a comma and the text
  t.map355:4:6: error: the count of words is 19, and must be from 1 to 18
  t.map355:5:6: error: the count of words is 0, and must be from 1 to 28
  t.map355:6:6: error: symbol N must have its value before this line
  t.map355:7:8: error: the six-bit code has no 'é' (U+00E9)
  t.map355:8:7: error: expected one character, three octal digits or a name such as CR, LNF or SP, not 'FOO'
  t.map355:8:11: error: expected one character, three octal digits or a name such as CR, LNF or SP, not nothing (a comma is 054)
  t.map355:9:6: error: a field may have 18 bits at most

Symbols.

  $ words ' SYMREF X' 'L NOP' ' EQU 1' 'A EQU X' 'B MAX L,1' 'C MAX 1,U' 'D FEQU L+1' '; NOP' ' HEAD XY' ' SYMDEF X' ' SYMREF'
  233100 L233100
  t.map355:4:2: error: 'EQU' needs a symbol in column 1
  t.map355:5:7: error: a symbol cannot be defined by a SYMREF
  t.map355:6:9: error: the values must be all absolute or all relocatable
  t.map355:7:9: error: symbol U must have its value before this line
  t.map355:8:8: error: FEQU takes one symbol; EQU takes an expression
  t.map355:9:1: error: ';' cannot be a symbol: it may hold only letters, digits and periods; a remark has * in column 1
  t.map355:10:7: error: HEAD takes up to 7 headings, each one letter, digit or period
  t.map355:11:9: error: X is a SYMREF, so this module cannot define it for others
  t.map355:12:2: error: expected a symbol after 'SYMREF'
  $ words 'A EQU 1' 'A EQU 2' 'A FEQU B' 'B NOP' ' SYMREF B'
  M233100
  t.map355:2:1: error: symbol A is defined here and again on line 3
  t.map355:3:1: error: symbol A is already defined
  t.map355:4:1: error: symbol A is already defined
  t.map355:5:1: error: symbol B is defined here and again on line 6
  t.map355:6:9: error: symbol B is already defined

Counters and common blocks.

  $ words ' SYMREF X' ' ORG X' ' ORG 40000' ' ORG U' ' BEGIN B' ' BEGIN B,U' ' BLOCK' 'C NOP' ' BEGIN B,C' ' ABS' ' TCD 0'
  A233100
  t.map355:3:6: error: a location counter cannot be set by a SYMREF
  t.map355:4:6: error: address 40000 is outside memory, 0 to 32767
  t.map355:5:6: error: symbol U must have its value before this line
  t.map355:6:8: error: expected a counter's name, a comma and its address
  t.map355:7:10: error: symbol U must have its value before this line
  t.map355:9:1: error: blank common can hold no words; BSS reserves room there, and USE leaves it
  t.map355:10:10: error: a location counter cannot begin in a common block
  t.map355:11:2: error: the program cannot be absolute, since it has a SYMDEF, SYMREF or BLOCK
  t.map355:12:2: error: TCD needs an absolute program, which ABS makes
  $ words ' USE A' 'X NOP' ' USE B' 'Y NOP' ' BEGIN B,X' ' BEGIN A,Y' ' BEGIN B,0'
  233100 233100
  t.map355:7:10: error: this address depends on where the counter itself begins
  t.map355:8:8: error: this counter already has a BEGIN
  $ words ' ABS' ' BLOCK' ' SYMDEF A' ' TCD 40000' ' TCD U'
  .
  t.map355:3:2: error: BLOCK has no place in an absolute program
  t.map355:4:2: error: 'SYMDEF' has no place in an absolute program
  t.map355:5:6: error: address 40000 is outside memory, 0 to 32767
  t.map355:6:6: error: undefined symbol U
  $ words 'M MACRO' ' BLOCK #1' ' LIT' ' ENDM' ' DUP 1,64' ' M'
  .
  t.map355:7:2: error: the limit of 63 labeled commons is passed
  t.map355:7:2: error: the limit of 63 LIT cards is passed

Linkage.

  $ words ' CALL S(1,=V1/1)E' ' VFD 9/1' ' ETC 9/2'
  A000000 000000 000000 000000 000000 000000 000000 000000 011000
  t.map355:2:11: error: expected a number, a symbol, a literal, '+', '-', '*', '/', ',' or ')', not '=V'
  t.map355:4:6: warning: the card before does not end in a comma, so this joins its last subfield [-Wno-comma]
  $ words ' SAVE 4' ' RETURN' ' RETURN 0,300' | grep :
  t.map355:2:7: error: the index registers are 1, 2 and 3
  t.map355:2:2: error: SAVE needs the subroutine's name in column 1
  t.map355:3:2: error: expected the label of a SAVE after RETURN
  t.map355:4:11: error: the error return's number must be from 0 to 256
  $ words ' CALL S(1,' "$(awk 'BEGIN { while (n++ < 26) print " ETC 1,1,1,1,1,1,1,1,1,1," }')" ' ETC 1)' | grep :
  t.map355:2:2: error: the TRA of a CALL can pass over 251 addresses at most

New operations.

  $ words ' OPSYN NOP' 'A OPSYN' 'A OPSYN LDAA' 'A OPD 18/' 'A OPD 18/,18/' 'A OPD 18/,O18/400007' 'A OPD 18/U' 'A OPD X' 'LDA X'
  O000000
  t.map355:2:2: error: 'OPSYN' needs the new operation's name in column 1
  t.map355:3:3: error: expected the name of an operation after OPSYN
  t.map355:4:9: error: unknown operation 'LDAA'; did you mean LDA?
  t.map355:5:7: error: OPD needs 36 bits, and these fields hold 18
  t.map355:6:7: error: bits 18-19 of an OPD must be 2, for an instruction, or 3, for a command
  t.map355:7:7: error: an OPD's listing formats go up to 5, and a command's type up to 1
  t.map355:8:10: error: symbol U must have its value before this line
  t.map355:9:7: error: expected a width such as 18/, O18/ or H18/, not 'X'
  t.map355:10:5: error: unknown operation 'X'; if 'LDA' is the operation, it must not start in column 1

Conditions and DUP.

  $ words ' IFE' ' IFE 1,2,-1' ' IFE 1,2,U' ' DUP 11,2' ' DUP 1,-1' ' DUP 1,0' ' DUP 1,2' ' IFE 1,2,%X' ' DUP 1,2'
  .
  t.map355:2:2: error: expected two values to compare
  t.map355:3:10: error: the count of cards is -1: a condition can only skip forward
  t.map355:4:10: error: symbol U must have its value before this line
  t.map355:5:6: error: DUP repeats 1 to 10 cards, not 11
  t.map355:6:8: error: the count of rounds is -1, which is negative
  t.map355:9:11: error: no later card of the DUP has the label 'X'
  t.map355:10:6: error: the cards of a DUP cannot include END
  $ words 'M MACRO' ' IFE 1,2,%X' ' ENDM' 'N MACRO' ' DUP 2,2' ' ENDM' ' M' ' N' ' IFE 1,2,5'
  .
  t.map355:8:2: error: no later card of the macro has the label 'X'
  t.map355:9:2: error: there are not enough cards to repeat before the end of the macro
  t.map355:10:6: error: there are not enough cards to skip before the end of the source

Macros.

  $ words ' MACRO' ' ENDM' ' ENDM' 'LDA MACRO' ' ENDM' 'LDA MACRO' 'N MACRO' ' ENDM' ' IDRP' ' ORGCSM -1' ' ORGCSM U' ' DELM NOP' ' LODM' ' N (A'
  .
  t.map355:2:2: error: MACRO needs the macro's name in column 1
  t.map355:4:2: error: this ENDM has no MACRO before it
  t.map355:5:1: error: 'LDA' is already an operation; write MACRO M to replace it
  t.map355:7:1: error: 'LDA' is already a macro; write MACRO M to replace it
  t.map355:8:3: error: definitions do not nest, and macro LDA has had no ENDM
  t.map355:10:2: error: IDRP belongs in the definition of a macro
  t.map355:11:9: error: a created symbol's number is from 0 to 9999
  t.map355:12:9: error: symbol U must have its value before this line
  t.map355:13:7: error: expected the name of a macro, not 'NOP'
  t.map355:14:2: error: expected the name of a library, such as .IO
  t.map355:15:4: warning: this '(' is never closed, so its argument runs to the end of the card [-Wopen-list]
  $ words 'M MACRO' ' IDRP 1' ' IDRP #1' ' IDRP #1' ' IDRP' ' ENDM' ' M A'
  .
  t.map355:8:2: error: IDRP takes one argument of the macro, such as #1
  t.map355:8:2: error: IDRP loops do not nest within one macro

Control cards.

  $ words ' LIST NO' ' PARITY NO' ' CPR 75' ' LBL ABCDEFGHI' ' DCARD 1,AB' ' DCARD U,A' ' DCARD 5,A'
  .
  t.map355:2:7: error: expected ON, OFF, SAVE or RESTORE, not 'NO'
  t.map355:3:9: error: expected EVEN, ODD, ON, OFF, SAVE or RESTORE, not 'NO'
  t.map355:4:6: error: CPR takes G or H, and up to four years of four digits
  t.map355:5:6: warning: a card's label is cut to its first 8 characters [-Wtruncated]
  t.map355:6:8: error: expected a count of cards, a comma and one character
  t.map355:7:8: error: symbol U must have its value before this line
  t.map355:8:8: error: there are not enough cards to punch before the end of the source
  $ printf '%s\n' ' NOP' ' NOP' '$ ALTER X' '$ ALTER 2,2' '$ ALTER 1' '$ ALTER 5,6' >j.map355
  $ deckhand asm j.map355 2>&1 | grep error:
  j.map355:1:2: error: the source has no END card
  j.map355:3:9: error: expected an alter number, or the first and last of a range, as in 3,5
  j.map355:5:9: error: this ALTER is out of order: alter numbers must go up
  j.map355:6:9: error: the source has only 2 cards
