export { dmmfToRuntimeDataModel } from '@prisma/client-common'
export { buildClient, validateDmmfAgainstDenylists } from '@prisma/client-generator-ts'
export { buildAndSerializeParamGraph } from '@prisma/param-graph-builder'
