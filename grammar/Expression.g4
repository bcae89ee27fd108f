// The expressions of element files, points and vertices. docs/formats.md describes them.
grammar Expression;

whole   : sum EOF ;
sum     : product (ops+=('+' | '-') product)* ;
product : signed (ops+=('*' | '/') signed)* ;
signed  : sign=('+' | '-') signed | atom (('^' | '**') signed)? ;
atom    : NUMBER | NAME ('(' sum (',' sum)* ')')? | '(' sum ')' ;

NUMBER : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eEdD] [+-]? [0-9]+)? ;
NAME   : [a-zA-Z] [a-zA-Z0-9_]* ;
BLANK  : [\p{White_Space}]+ -> skip ;
OTHER  : . ;
