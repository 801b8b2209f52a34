Subsequence calls, and instructions that wait for a device.

  $ lines() { printf '%s\n' "$@" >t.easy; }
  $ stop() { deckhand run "$@" t.easy 2>&1 | sed -n 's/.*error: //p'; }
  $ debug() { printf '%s\n' "$@" | deckhand debug --model 400-ps --attach reader=card --attach printer=paper t.easy; }
  $ echo CARD >card

A call of an empty word names its event.

  $ lines ' DIV H)+1 H)+2 1'; stop
  stopped at 0300: overflow or division overcapacity called word 17, which holds no instruction
  $ lines ' RCI'; echo '{' | stop
  stopped at 0300: a card read error called word 25, which holds no instruction
  $ lines '26 CON H#0' ' RCW' ' SUP @'; stop <card
  stopped at 0300: the end of a card read, or fixed start 1, called word 26, which holds no instruction
  $ lines '24 CON H#0' ' PRS' ' SCH @'; stop --model 400-ps
  stopped at 0301: the end of printing, or fixed start 0, called word 24, which holds no instruction

Fixed starts 8 and 9 call words 94 and 95, and the registers can be set from the console.

  $ lines '94 TOC 16' ' HLT'; debug 'deposit X2 7' 'press start8' step 'press start9' step
  X2=0007
  0000 0007 0000 0454 
  step 1
  t.easy:2:  HLT
    0300  HLT
  step 1: fault: a fixed start called word 95, which holds no instruction
  t.easy:1: 94 TOC 16
    0094  TOC 16

The debugger shows a call that is due as the next instruction.

  $ lines ' RCW' ' TSN 1000 840 1000' ' HLT'; debug 'step 2'
  step 2
    0026  NOP
  $ lines ' PRS' ' TSN 1000 1500 1000' ' HLT'; debug 'step 2'
  step 2
    0024  NOP

A read or rewind waits for a backspace of 5625 us, and a rewind until 100 ms after the last.

  $ took() { deckhand run --attach tape1=work.tap --json - t.easy | sed -n 's/.*"time_us": *\([0-9.]*\).*/\1/p'; }
  $ lines ' WRT 1 1,1' ' BST 1' ' RDT 1 1' ' HLT'; took
  17032.25
  $ lines ' WRT 1 1,1' ' BST 1' ' RWT 1' ' HLT'; took
  11499.75
  $ lines ' RWT 1' ' RWT 1' ' HLT'; took
  100157.25

A halt or a segment load completes a waiting read, and so meets a card file that breaks off.

  $ echo ' HLT' >h.easy; deckhand asm -f cards h.easy; head -c 200 h.crd >cut.crd
  $ lines ' RCI' ' RCW' ' HLT'; stop --attach reader=cut.crd
  stopped at 0301: cut.crd: card 2: the file ends within the card
  $ lines ' SEGMENT P A' ' RCI' ' RCW' ' L,RDSEG A'; stop --attach reader=cut.crd
  stopped at 0301: cut.crd: card 2: the file ends within the card
