// The grammar of rule files; docs/language.md is the manual. Line breaks and indentation have no
// meaning, except that a statement must start on a new line. StatementSplitter cuts a file into
// statements and parses each one separately, so that one syntax error does not hide the next.
//
// This file is the one list of the keywords: the class Keywords reads them from the generated code.
grammar Tariff;

statement : (header | section | example | wording | provision) EOF ;

header : kind=('filing' | 'practice') docket=(LABEL | STRING) title=STRING headerLine* ;

headerLine
  : event=('filed' | 'accepted' | 'effective' | 'rejected') DATE  # dated
  | 'pending'                                                     # pending
  | 'note' STRING                                                 # note
  // These fields, such as "vacated", are not keywords, so that older files may use them as names.
  | NAME value=(DATE | LABEL | STRING | NAME)                     # field
  ;

section : 'for' first=year ('through' last=year | onward='onward')? ('effective' DATE)? ;

// The second form (2028 or 2028-2029) is left for DeliveryYear.parse to accept or reject, since
// its message is more helpful than a syntax error.
year : YEAR | NUMBER (MINUS NUMBER)? ;

// The words by which an audit finds a name in a filing's text. They have no effect on any result.
wording
  : scope=NAME name ('in' memberScope=NAME member)? 'is' kind=('called' | 'at' | 'accepted')
      STRING (',' STRING)*
  ;

// The citation is required. It is optional here so that ProvisionReader can report a missing one
// with a message of its own.
provision : citation? body ;

citation : 'cite' STRING ;

body
  : scope=NAME name parameters? '=' (row+ | expression)                     # definition
  | scope=NAME 'input' name 'as' inputType (',' bounds)? (',' absent)?      # input
  | scope=NAME strength=('require' | 'expect') name bounds                  # range
  | scope=NAME 'show' name ('as' STRING)? ('in' page=NAME)?                 # show
  | scope=NAME 'limit' NAME (',' NAME)* relation=(AT_LEAST | AT_MOST) name  # limit
  | 'products' product (',' product)*                                       # products
  | 'scope' scope=NAME 'under' plural=NAME ('groups' grouped=NAME)?         # scope
  | 'list' scope=NAME                                                       # list
  | 'members' 'of' scope=NAME memberRow+                                    # members
  | 'reading' NAME STRING choice+                                           # reading
  | 'repeal' scope=NAME
      (aspect=('require' | 'expect' | 'show' | 'limit')? name | member)     # repeal
  ;

name : NAME | 'point' NUMBER ;

product : NAME ('also' NAME)* ;

parameters : '(' NAME (',' NAME)* ')' ;

row : (member (',' member)* | 'otherwise') ':' expression ;

member : LABEL | STRING | NUMBER ;

inputType : unit | word=NAME | 'yes' 'or' 'no' ;

bounds : bound ('and' bound)* ;

bound : relation=('above' | 'below' | AT_LEAST | AT_MOST) literal ;

absent : (literal | STRING) 'if' 'absent' ;

memberRow
  : self=member ':' held+=member (',' held+=member)*
  | self=member ('in' parent=member)? ('is' twinScope=NAME ('called' twin=member)?)?
      ('also' aliases+=member (',' aliases+=member)*)?
  ;

choice : kind=('default' | 'choice') NAME STRING ;

example : exampleHead exampleLine+ ;

exampleHead : 'example' STRING ('in' YEAR)? ('in' scope=NAME member)? ;

exampleLine
  : 'given' name ('in' (scope=NAME member | 'every' scope=NAME))?
      '=' (literal | STRING)                                                   # given
  | 'given' 'reading' question=NAME '=' answer=NAME                            # givenReading
  | 'expect' expression                                                        # expect
  ;

// The alternatives are in order of precedence, highest first.
expression
  : '(' expression ')'                                                  # group
  | (figure | DATE | truth=('yes' | 'no'))                              # constant
  | STRING                                                              # text
  | MONTH NUMBER                                                        # dayOfYear
  | 'reading' NAME '(' branch (',' branch)* ')'                         # byReading
  | 'weighted' '(' weight (',' weight)* ')'                             # weighted
  | NAME '(' argument (',' argument)* ')'                               # call
  | 'prior' name                                                        # prior
  | name ('in' (YEAR | scope=NAME member))?                             # reference
  | part=NAME 'of' expression                                           # part
  | MINUS expression                                                    # negative
  | expression operator=(TIMES | DIVIDED) expression                    # binary
  | expression operator=('+' | MINUS) expression                        # binary
  | expression operator=('at' | 'before') expression                    # binary
  | expression 'with' 'vertical' 'end'                                  # verticalEnd
  | expression operator=(CAPPED_AT | FLOORED_AT) expression             # binary
  | expression operator=('<' | '<=' | '>' | '>=' | '=') expression      # binary
  | 'not' expression                                                    # not
  | expression operator='and' expression                                # binary
  | expression operator='or' expression                                 # binary
  | 'if' expression 'then' expression 'else' expression                 # conditional
  ;

argument : expression ('over' plural=NAME)? ;

branch : NAME ':' expression ;

weight : expression 'by' figure ;

literal : MINUS? figure | DATE | truth=('yes' | 'no') ;

figure : NUMBER ('%' | unit)? | MONEY BASIS? ;

unit : UNIT BASIS? | BASIS ;

// Name the token of a keyword phrase after its words, because that is how Keywords finds it.
AT_LEAST   : 'at' SPACE+ 'least' ;
AT_MOST    : 'at' SPACE+ 'most' ;
CAPPED_AT  : 'capped' SPACE+ 'at' ;
FLOORED_AT : 'floored' SPACE+ 'at' ;
MINUS      : DASH ;
TIMES      : [*\u00D7] ;
DIVIDED    : [/\u00F7] ;

MONTH
  : 'January' | 'February' | 'March' | 'April' | 'May' | 'June' | 'July' | 'August' | 'September'
  | 'October' | 'November' | 'December'
  ;

DATE   : FOUR_DIGITS DASH DIGIT DIGIT? DASH DIGIT DIGIT? ;
YEAR   : FOUR_DIGITS '/' DIGIT DIGIT (DIGIT DIGIT)? ;
NUMBER : DIGITS ;
MONEY  : CURRENCY DIGITS (('/' | SPACE+ 'per' SPACE+) WORD UNIT_TAIL)? ;
BASIS  : [IU] 'CAP' ('/' [IU] 'CAP')? ;
UNIT   : (CURRENCY | MEASURE) UNIT_TAIL ;
NAME   : [a-z] [a-zA-Z0-9_]* ;
LABEL  : [A-Z] [A-Za-z0-9_&]* (DASH [A-Za-z0-9]+)* ;
STRING : '"' ~["\n]* '"' | '\u201C' ~["\u201D\n]* ["\u201D] ;

COMMENT    : '#' ~[\n]* -> channel(HIDDEN) ;
WHITESPACE : SPACE+ -> skip ;
STRAY      : . ;

fragment MEASURE
  : [kMG] 'W' 'h'? | 'MM'? 'Btu' | ('ton' | 'start' | 'hour' | 'day' | 'month' | 'year') 's'?
  ;
fragment UNIT_TAIL   : (('/' | DASH) WORD)* ;
fragment WORD        : [A-Za-z]+ ;
fragment CURRENCY    : [$\u00A3\u20AC\u00A5] ;
fragment DIGITS      : DIGIT+ (',' DIGIT+)* ('.' DIGIT+)? | '.' DIGIT+ ;
fragment FOUR_DIGITS : DIGIT DIGIT DIGIT DIGIT ;
fragment DIGIT       : [0-9] ;
// These include the typographic dashes and spaces that come with text pasted from a filing.
fragment DASH        : [-\u2010-\u2015\u2212] ;
fragment SPACE       : [ \t\n\r\f\u00A0\u2000-\u200B\u202F\uFEFF] ;
