Each instruction. `try CODE DATA PLACE...` runs the statements of CODE, which begin at 1000 (octal
1750), with those of DATA at 2048 (octal 4000), and then examines the places. The label `yes` is a
second halt, at octal 3720, for branches.

  $ try() {
  >     printf '%s\n' ' prog t' ' org 1000' "$1; h; nop" ' org 2000' 'yes h; nop' ' org 2048' "$2" \
  >         ' end 1000' | tr ';' '\n' | sed 's/^ \([a-z>]*\): /\1 /; s/^\([a-z>]*\): /\1 /' >t.ezc
  >     shift 2
  >     printf '%s\n' continue "examine $*" | deckhand debug -Wno-word-mark $options t.ezc 2>&1 |
  >         sed -n '/^step.*halt$/d; /^step/p; /error/p; s/^[0-7]* <[^>]*>  //p; /^[A-Z0-9]*=/p' |
  >         paste -s -d ' '
  > }

Decimal addition: an unsigned sum stays so, a smaller B is recomplemented, zero keeps B's sign, and
a blank is a zero.

  $ try ' a x,y' 'x: dcw +12; y: dcw 095' y AAR BAR
  "107"  W01 00 07 AAR=0003777 BAR=0004001 <X>
  $ try ' a x,y' 'x: dcw +12; y: dcw -005' y ZERO
  "00G"  W00 00 27  = +007 ZERO=0
  $ try ' a x,y' 'x: dcw +5; y: dcw -5' y ZERO
  "-"  W40 ZERO=1
  $ try ' a x,y' 'x: dcw 1; y: dcw 999' y OVERFLOW ZERO
  "000"  W00 00 00 OVERFLOW=1 ZERO=1
  $ try ' s x,y' 'x: dcw 123; y: dcw @ A@' y AAR
  "2K"  W02 42  = -22 AAR=0004000 <X-2>
  $ try ' cam 10; a x,y' 'x: dcw 11; y: dcw @J2@' y
  "K3"  W42 03
  $ try ' a y' 'y: dcw 34' y
  "68"  W06 10
  $ try ' zs x,y' 'x: dcw @A2@; y: dcw @XYZW@' y
  "001K"  W00 00 01 42  = -0012
  $ try ' ba x,y; bs y,z' 'x: dcw #1c01; y: dcw #3c007777; z: dcw #3c00' y z
  "100"  W01 00 00 "^00"  W77 00 00

Multiplication, and the manual's own division.

  $ try ' m x,y' 'x: dcw -25; y: dcw @12***@' y AAR BAR
  "0030-"  W00 00 03 00 40  = -00300 AAR=0003777 BAR=0004001 <X>
  $ try ' d x,y-3' 'x: dcw +23; y: dcw +0007347' y BAR
  "031I01+"  W00 03 01 31 00 01 20 BAR=0004004 <Y-4>
  $ try ' d x,y-1' 'x: dcw 0; y: dcw +0012' y OVERFLOW
  "001B"  W00 00 01 22  = +0012 OVERFLOW=1
  $ try ' m x,y' 'x: dcw 12; y: dcw 345' y
  step 0: fault: M has no room for a multiplier: B has 3 characters, and needs at least 4 "345"  W03 04 05

Logic and branches. SR is 0003721 if the branch was taken.

  $ try ' ext x,y; ha x,z' 'x: dcw #2c1470; y: dcw #3c777717; z: dcw #1c17' y z
  "^:8"  W77 14 10 "X"  W67
  $ try ' sst x,y,60' 'x: dcw @J@; y: dcw 7' y
  "P"  W47
  $ try ' c x,y' 'x: dcw 19; y: dcw 020' LOW EQUAL HIGH
  LOW=0 EQUAL=0 HIGH=1
  $ try ' c x,y' 'x: dcw @ @; y: dcw 9' LOW EQUAL HIGH
  LOW=1 EQUAL=0 HIGH=0
  $ try ' b yes' '' SR BAR
  SR=0003721 <YES+1> BAR=0001754
  $ options='--switches 25'; try ' bct yes,05' '' SR
  SR=0003721 <YES+1>
  $ try ' bct yes,23' '' SR
  SR=0001756
  $ try ' a x; bct yes,50' 'x: dcw 5' SR OVERFLOW
  SR=0003721 <YES+1> OVERFLOW=0
  $ try ' bcc yes,x,16' 'x: dcw -1' SR
  SR=0003721 <YES+1>
  $ try ' bcc yes,x,46' 'x: dcw -1' SR BAR
  SR=0001761 BAR=0003777
  $ try ' bce yes,x,a; bce; bce' 'x: dcw @ABC@' SR
  SR=0003721 <YES+1>
  $ try ' bbe yes,x,41' 'x: dcw 3' SR
  SR=0003721 <YES+1>

Moves and punctuation.

  $ try ' mcw x,y' 'x: dcw.r @AB@; y: dcw 123' y
  "1AB"  W01 21 I22
  $ try ' lca x,y' 'x: dcw @AB@; y: dcw 123' y-2:3
  "1AB"  W01 W21 22
  $ try ' mcw y,y-1' 'y: dcw @1234*@' y
  "*****"  W54 54 54 54 54
  $ try ' sw y; si y-1,y; cw y-2; ci y' 'y: dcw 123' y-2:3
  "123"  01 I02 W03
  $ try ' exm x,y,55' '>x: dcw.r @AB@; dc @C@; >y: dcw 123' y:3 AAR
  "AB3"  W21 I22 03 AAR=0004002 <X+2>
  $ try ' mos x,y,22' 'x: dcw @AJ@; y: dcw 123' y
  "1BL"  W01 22 43
  $ try ' mos x,y,30' '>x: dcw #3c017202; >y: dcw 123' y:3 AAR
  "123"  W01 02 03 AAR=0004002 <X+2>
  $ try ' mat x,y,table' 'x: dcw 201; y: dcw 000; morg 64; >table: dc @XYZ@' y
  "ZXY"  W71 67 70
  $ try ' mit x,y,table,02' '>x: dcw.r 10; >y: dcw 0000; morg 64; >table: dc @NOSI@' y:4 VARIANT
  "SINO"  W62 31 45 46 VARIANT=46
  $ try ' tlu x,t,02' 'x: dcw 20; dcw 0; dcw @C30@; dcw @B20@; t: dcw @A10@' BAR EQUAL
  BAR=0004006 <X+5> EQUAL=1
  $ try ' tlu x,t,02' 'x: dcw 25; dcw 0; dcw @C30@; dcw @B20@; t: dcw @A10@' BAR HIGH
  BAR=0004001 <X> HIGH=1

The manual's examples of editing.

  $ edit() { try ' mce x,y' "x: dcw $1; >z: dcw @$2@; y: equ *-1" "z:0d${#2}" | sed 's/\(."\).*/\1/'; }
  $ edit -0000099 '   ,  0.  ??-'
  "       .99  -"
  $ edit 25454986 '   ?  ?   '
  "254 54 986"
  $ edit +000450 '$ ,  0.  ?CR*'
  "$    4.50   *"
  $ edit 00897445 '    , $0.  '
  "  $8,974.45"
  $ edit 0010450 '  , *0.  '
  "***104.50"

Addresses: indexed, stepping back, and indirect; two characters keep the bank; registers.

  $ try ' lca #3b-1,4; mcw x+x1,y' 'x: dcw @AB@; y: dcw 00' y
  "0A"  W00 21  = +01
  $ try ' mcw (p),y' 'x: dcw @AB@; y: dcw 00; >p: dsa x' y
  "AB"  W21 22
  $ try ' sw 5000,9000; cam 20; admode 2; si 10,20' '' AAR BAR
  AAR=0010011 BAR=0020023
  $ try ' cam 60; admode 4; lib #1b1; lca #4b7,4100; sw 100+y1' '' AAR IBR
  AAR=0000152 IBR=001
  $ try ' sw 2100,2200; scr y,67; lcr y,64' 'y: dcw #3' y CSR AAR
  "0-T"  W00 40 63 CSR=0004063 AAR=0004063
  $ try ' lcr +yes,64; csm' '' SR CSR
  SR=0003721 <YES+1> CSR=0001756
  $ try ' lcr +yes,64; cam 04; nop.l' '' SR TRAP
  SR=0003721 <YES+1> TRAP=1

The scientific unit. 3 is 300000000000 0002, and -5 is 540000000000 0003.

  $ try ' tma x,00; ama y,01; mam y,02; dma y,03' 'x: dcw f3; y: dcw f-5' AC0 AC1 AC2 AC3
  AC0=3000000000000002 AC1=4000000000000001 AC2=4200000000000004 AC3=4525252525260001
  $ try ' dtb x,01; btd y,10' 'x: dcw -00000000012; y: dcw #11' AC1 y
  AC1=7777777777640043 "0000000001K"  W00 00 00 00 00 00 00 00 00 01 42  = -00000000012
  $ try ' dma x,70; fbi yes,04' 'x: dcw f1' SR DVC
  SR=0003721 <YES+1> DVC=0
  $ try ' tma x,00; bms 05,02; fba yes,02' 'x: dcw f-5' AC0 SR
  AC0=7300000000000000 SR=0003721 <YES+1>
  $ try ' bim x,y' 'x: dcw #4b-3; y: dcw #4b5' y MPO
  "^^^/"  W77 77 77 61 MPO=0

What the smaller models lack.

  $ options='--model 201'; try ' m 10,20' '' SR
  step 0: fault: the model 201 has no M instruction SR=0001750
  $ options='--model 200'; try ' tlu 10,20,02' '' SR
  step 0: fault: the model 200 has no TLU instruction SR=0001750

The manual's times for a five-digit add and compare, in microseconds: 48 and 38 on the 200, 34.5 and
28.5 on the 1200, and 25 and 21 on the 2200.

  $ for model in 200 1200 2200; do for op in a c; do
  >     printf '%s\n' ' prog t' ' org 1000' "go $op x,y" ' h' 'x dcw 12345' 'y dcw 12345' ' end go' >t.ezc
  >     deckhand run --model $model --max-steps 1 --json - t.ezc 2>/dev/null | grep -o '"time_us": *[0-9.]*'
  > done; done
  "time_us": 48.0
  "time_us": 38.0
  "time_us": 34.5
  "time_us": 28.5
  "time_us": 25.0
  "time_us": 21.0
