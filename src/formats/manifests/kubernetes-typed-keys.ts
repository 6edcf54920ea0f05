// Written by `npm run generate:kubernetes`, from Kubernetes v1.34.3.

/** The keys in kubernetes-fields.json that do not take every word, with white space around each. */
export const TYPED_KEYS = `
 Port acquireTime active activeDeadlineSeconds adminAccess allNodes allocatable 
 allocateLoadBalancerNodePorts allocatedResources allocationTimestamp allowMultipleAllocations 
 allowPrivilegeEscalation allowVolumeExpansion allowed attachRequired attached authenticated 
 automountServiceAccountToken availableReplicas averageUtilization averageValue backoffLimit 
 backoffLimitPerIndex beginRefreshAt binaryData bindsToNode blockOwnerDeletion bool 
 borrowingLimitPercent caBundle capacity certificate chapAuthDiscovery chapAuthSession 
 clusterScope code collisionCount completionTime completions consumedCapacity containerPort 
 controller count creationTimestamp currentCPUUtilizationPercentage currentHealthy 
 currentNumberScheduled currentReplicas data default defaultMode defaultRequest 
 deletionGracePeriodSeconds deletionTimestamp denied deprecated deprecatedCount 
 deprecatedFirstTimestamp deprecatedLastTimestamp desiredHealthy desiredNumberScheduled 
 desiredReplicas disruptedPods disruptionsAllowed divisor enableServiceLinks endPort errorCode 
 eventTime exclusiveMaximum exclusiveMinimum exitCode expectedPods expirationSeconds 
 expirationTimestamp failed failedJobsHistoryLimit failureThreshold finishedAt firstTimestamp 
 fsGroup fullyLabeledReplicas generation gid globalDefault gracePeriodSeconds 
 groupPriorityMinimum handSize hard healthCheckNodePort hostIPC hostNetwork hostPID hostPort 
 hostProcess hostUsers ignoreStoreReadErrorWithClusterBreakingPotential immutable incomplete 
 initialDelaySeconds insecureSkipTLSVerify int lastHeartbeatTime lastObservedTime 
 lastPhaseTransitionTime lastProbeTime lastScaleTime lastScheduleTime lastSuccessfulTime 
 lastTimestamp lastTransitionTime lastUpdateTime leaseDurationSeconds leaseTransitions 
 lendablePercent limits lun manualSelector matchingPrecedence max maxExpirationSeconds 
 maxFailedIndexes maxItems maxLength maxLimitRequestRatio maxProperties maxReplicas maxSkew 
 maximum maximumVolumeSize min minDomains minItems minLength minProperties minReadySeconds 
 minReplicas minimum mode multipleOf namespaced nodeAllocatableUpdatePeriodSeconds nodePort 
 nominalConcurrencyShares notAfter notBefore nullable number numberAvailable numberMisscheduled 
 numberReady numberUnavailable observedGeneration optional optionalOldSelf orphanDependents 
 overhead parallelism partition paused perDeviceNodeSelection periodSeconds pingTime 
 pkixPublicKey podFixed podInfoOnMount port preserveUnknownFields priority privileged 
 progressDeadlineSeconds proofOfPossession publishNotReadyAddresses queueLengthLimit queues 
 readOnly readOnlyRootFilesystem ready readyReplicas recursiveReadOnlyMounts remainingItemCount 
 renewTime replicas request requests requiresRepublish resourceSliceCount restartCount 
 retryAfterSeconds revision revisionHistoryLimit runAsGroup runAsNonRoot runAsUser seLinuxMount 
 seconds served serving setHostnameAsFQDN shareProcessNamespace signal sizeBytes sizeLimit 
 sslEnabled stabilizationWindowSeconds start startTime started startedAt startingDeadlineSeconds 
 stdin stdinOnce step storage storageCapacity succeeded succeededCount successThreshold 
 successfulJobsHistoryLimit supplementalGroups supplementalGroupsPolicy suspend 
 targetCPUUtilizationPercentage terminating terminatingReplicas terminationGracePeriodSeconds 
 time timeAdded timeoutSeconds tolerance tolerationSeconds ttlSecondsAfterFinished tty uid 
 unavailableReplicas uniqueItems unschedulable updatedNumberScheduled updatedReplicas used 
 userNamespaces validValues value values versionPriority weight x-kubernetes-embedded-resource 
 x-kubernetes-int-or-string x-kubernetes-preserve-unknown-fields 
`;
