# Used only when the ordinary patterns find no parse.
