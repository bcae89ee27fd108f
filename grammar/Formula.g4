// One side of an equation in a list of shape functions, once its spelling has been made plain.
// docs/identify.md describes what people may write.
grammar Formula;

whole   : row EOF ;
row     : sum (',' sum)* ','? ;
sum     : product (ops+=('+' | '-') product)* ;
product : signed factor* ;
factor  : op=('*' | '/') signed | power ;
signed  : sign=('+' | '-') signed | power ;
power   : atom ('^' signed)? ;
atom    : NUMBER | NAME group? | command='\\frac' group group | command='\\sqrt' group | group ;
group   : '(' rows ')' | '[' rows ']' | '{' rows '}' ;
rows    : row (';' row)* ';'? ;

NUMBER : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eEdD] [+-]? [0-9]+)? ;
NAME   : LETTER (LETTER | [0-9_])* ;
BLANK  : [\p{White_Space}]+ -> skip ;
OTHER  : '\\' [a-zA-Z]+ | . ;

fragment LETTER : [a-zA-Z] | ~[\u0000-\u007F] {Syntax.isLetter(_input.LA(-1))}? ;
