# SYNTAX TEST "source.bunkei"

  +[en:VP:tense={T} ride:pos=v:*[1:NP:sem!=human|animal]]
# ^ keyword.control.mark.bunkei
#   ^^ storage.type.language.bunkei
#      ^^ entity.name.type.category.bunkei
#         ^^^^^ variable.other.property.feature.bunkei
#               ^^^ variable.other.constant.shared.bunkei
#                   ^^^^ meta.word.bunkei
#                              ^ keyword.control.head.bunkei
#                                ^ constant.numeric.index.bunkei
#                                  ^^ entity.name.type.category.bunkei
#                                        ^^ keyword.operator.comparison.bunkei
#                                          ^^^^^ support.constant.property-value.bunkei
#                                               ^ keyword.operator.alternative.bunkei
#                                                ^^^^^^ support.constant.property-value.bunkei

  [ja:動詞句 [1:名詞句:意味=乗り物]　乗る : pos = v] @name=ride @weight=-1.5; # why
#     ^^^ entity.name.type.category.bunkei
#            ^^^ entity.name.type.category.bunkei
#                ^^ variable.other.property.feature.bunkei
#                   ^^^ support.constant.property-value.bunkei
#                        ^^ meta.word.bunkei
#                             ^^^ variable.other.property.feature.bunkei
#                                   ^ support.constant.property-value.bunkei
#                                      ^^^^^ entity.name.function.attribute.bunkei
#                                            ^^^^ support.constant.property-value.bunkei
#                                                         ^^^^ constant.numeric.bunkei
#                                                             ^ punctuation.terminator.bunkei
#                                                               ^^^^^ comment.line.number-sign.bunkei

  [en :N "F# \"x\"":personNum=3sg _:* a_b - [1:N]]
#      ^ entity.name.type.category.bunkei
#         ^^^ string.quoted.double.bunkei - comment.line.number-sign.bunkei
#            ^^ constant.character.escape.bunkei
#                             ^^^ support.constant.property-value.bunkei
#                                 ^ variable.language.wildcard.bunkei
#                                     ^^^ meta.word.bunkei
#                                         ^ meta.word.bunkei

  [en:N tea：pos "unclosed
#          ^ invalid.illegal.full-width.bunkei

  -[en:N tea] [ja:N 茶];
# ^ keyword.control.mark.bunkei - string.quoted.double.bunkei

  [hu:VP:1.focus=yes [{O}:NP:case=dat] ad:prefix="el"] @topic=law|finance;
#        ^ constant.numeric.index.bunkei
#          ^^^^^ variable.other.property.feature.bunkei
#                ^^^ support.constant.property-value.bunkei
#                     ^^^ variable.other.constant.shared.bunkei
#                         ^^ entity.name.type.category.bunkei
#                            ^^^^ variable.other.property.feature.bunkei
#                                                ^^^^ string.quoted.double.bunkei
#                                                      ^^^^^^ entity.name.function.attribute.bunkei
#                                                             ^^^ support.constant.property-value.bunkei
