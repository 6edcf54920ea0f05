const BUILT_IN_GROUP =
  /^(?:v1$|(?:apps|batch|autoscaling|policy|extensions|\w+(?:\.authorization|\.apiserver)?\.k8s\.io)\/)/;

/** Whether an `apiVersion` may be one of Kubernetes' own. Only those load the generated table. */
export const mayBeBuiltIn = (apiVersion: string | undefined): boolean =>
  BUILT_IN_GROUP.test(apiVersion ?? '');
