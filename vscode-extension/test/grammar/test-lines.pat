# SYNTAX TEST "source.bunkei"

  > [VP] learn F# now => F#を学ぶ || 学ぶ # either
# ^ keyword.control.test.bunkei
#    ^^ entity.name.type.category.bunkei
#              ^^^^^^ meta.test.bunkei - comment.line.number-sign.bunkei
#                     ^^ keyword.control.expectation.bunkei
#                        ^^^^^ string.unquoted.expected.bunkei
#                              ^^ keyword.control.alternative.bunkei
#                                    ^^^^^^^^ comment.line.number-sign.bunkei - string.unquoted.expected.bunkei

  >! say "no; [to:me # never
# ^^ keyword.control.test.bunkei
#        ^^^^^^^^^^^ meta.test.bunkei - string.quoted.double.bunkei entity.name.type.category.bunkei
#                    ^^^^^^^ comment.line.number-sign.bunkei

  [en:N tea] [ja:N 茶];
#     ^ entity.name.type.category.bunkei - meta.test.bunkei
