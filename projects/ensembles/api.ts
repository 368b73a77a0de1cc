export interface EnsemblesApi {}

export interface EnsemblesEvents {}
