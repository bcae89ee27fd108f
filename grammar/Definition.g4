// The language of .element files. docs/language.md describes it. Line breaks and indentation carry no meaning.
grammar Definition;

// Words that came after the first release are not reserved. They are keywords only where a name could never stand: after a
// token that can end a clause.
@lexer::members {
    private static final java.util.Set<String> UNRESERVED = java.util.Set.of("claims", "supplement", "x");
    private boolean afterClause;
    private String previous = "";

    @Override
    public Token nextToken() {
        CommonToken token = (CommonToken) super.nextToken();
        String text = token.getText();
        if (!afterClause && UNRESERVED.contains(text)) {
            token.setType(NAME);
        }
        int type = token.getType();
        afterClause = switch (text) {
            case ")", "]", "}", "direct" -> true;
            case "element", "mixed", "complex", "space" -> java.util.Set.of("category", "alias", ",", "-").contains(previous);
            default -> type == NAME || type == NUMBER || type == STRING;
        };
        previous = text;
        return token;
    }
}

definition : 'element' word title=STRING? clause* EOF ;
prelude    : binding* EOF ;

clause
    : 'about' STRING+                                          # about
    | 'alias' words ('for' word)?                              # alias
    | 'category' words                                         # category
    | 'cite' words                                             # cite
    | 'library' word STRING ('degree' expression)?             # library
    | 'complex' STRING 'form' expression ('on' words)?         # complex
    | 'cells' words                                            # cells
    | 'degree' NAME (op='>=' low=sum | op='=' low=sum | op='in' low=sum '..' high=sum) ('on' words)? ('if' expression)? # degree
    | 'variants' names=words ('on' cells=words)? STRING*       # variants
    | 'parameter' NAME '=' initial=expression ('in' allowed=range)? # parameter
    | 'mapping' (word | 'form' expression)                     # mapping
    | 'for' names=words ('on' cells=words)? ('if' expression)? ':' # block
    | 'direct' ('if' expression)?                              # direct
    | 'claims' claim (',' claim)* ('if' expression)?           # claims
    | binding                                                  # let
    | 'space' expression                                       # space
    | 'supplement' expression                                  # supplement
    | 'dofs' (group+ | NAME)                                   # dofs
    | 'enriches' expression                                    # enriches
    | 'functions' group+                                       # functions
    | 'mixed' expression (',' expression)*                     # mixed
    ;

claim   : NAME ('(' expression (',' expression)* ')')? ;
binding : 'let' name=NAME ('(' parameters+=NAME (',' parameters+=NAME)* ')')? '=' expression ;

// Loops before the colon run outside the loop over entities, and those after it inside.
group : 'on' expression outer+=loop* ':' item (',' item)* inner+=loop* ;
item  : kind=('integral' | 'average' | 'value')? form=expression ('at' point=expression)? ;
loop  : 'for' NAME 'in' expression | 'if' expression ;

words : word (',' word)* ;
word  : STRING | part ('-' part)* ('(' NUMBER ')')? ;
part  : NAME | NUMBER | 'element' | 'direct' | 'mixed' | 'complex' | 'space' | 'integral' | 'average' | 'value' ;

expression  : 'if' expression 'then' expression 'else' expression | disjunction ;
disjunction : conjunction ('or' conjunction)* ;
conjunction : negation ('and' negation)* ;
negation    : 'not' negation | comparison ;
comparison  : range (op=('==' | '!=' | '<' | '<=' | '>' | '>=') range)? ;
range       : sum ('..' sum)? ;
sum         : product (ops+=('+' | '-') product)* ;
product     : signed (ops+=('*' | '/' | 'x') signed)* ;
signed      : '-' signed | power ;
power       : atom ('[' expression ']')* (('^' | '**') signed)? ;

atom
    : NUMBER                                                   # number
    | STRING                                                   # text
    | NAME '(' expression (',' expression)* ')'                # call
    | NAME                                                     # name
    | '(' expression (',' expression)* ')'                     # tuple
    | '{' NAME 'in' expression 'where' condition (',' condition)* '}' # subspace
    | '{' (expression (',' expression)* loop*)? '}'            # list
    ;

condition : subject=sum (op='=' | op='in') target=sum ('on' places=sum)? ('at' points=sum)? loop* ;

NUMBER  : [0-9]+ ('.' [0-9]+)? ([eEdD] [+-]? [0-9]+)? ;
NAME    : (LETTER | '_') (LETTER | MARK | [0-9_])* ;
STRING  : '"' ('\\' ~[\r\n] | ~["\\\r\n])* '"' ;
COMMENT : '#' ~[\r\n]* -> skip ;
BLANK   : [\p{White_Space}]+ -> skip ;
OTHER   : . ;

// The sets \p{L} and \p{M} would take a fifth of a short command's time to load.
fragment LETTER : [a-zA-Z] | ~[\u0000-\u007F] {Syntax.isLetter(_input.LA(-1))}? ;
fragment MARK   : ~[\u0000-\u007F] {Syntax.isMark(_input.LA(-1))}? ;
