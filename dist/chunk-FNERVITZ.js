import { createRequire as __createRequire } from 'node:module';import { fileURLToPath as __fileURLToPath } from 'node:url';const require = __createRequire(import.meta.url);const __dirname = __fileURLToPath(new URL('.', import.meta.url));
import{c as e,d as o,e as n,g as m,i as s,k as d,l as f,m as t,n as a}from"./chunk-HHJZHT5V.js";import{B as l,o as h,x as c}from"./chunk-23Q2UQMI.js";import{a as i}from"./chunk-ERHQLLUC.js";
import{g as r}from"./chunk-FFSOISRP.js";r();var p={EnvVarToInfraRule:"Outputs, resources and config keys to environment variables.",InfraToInfraRule:"Infrastructure to infrastructure.",ConfigMapToEnvRule:"ConfigMap keys to environment variables\
.",CodeToEnvRule:"Environment variables to the code that reads them.",K8sToSecretRule:"Secrets to the workloads that use them.",LearnedRule:"Providers to environment variables, by what `stitchgate lea\
rn` found.",DbtRefRule:"dbt models to the models that refer to them.",ConventionRule:"The paths that `conventions` ties together.",TableToCodeRule:"dbt models and Terraform tables to the code that rea\
ds them.",TableToSourceRule:"Terraform tables and datasets, and dbt models, to dbt sources."},T={exact_match:"The same string.",normalized_match:"The same but for case and separators.",token_overlap_high:"\
Three or more shared tokens.",token_overlap_medium:"Two shared tokens.",suffix_match:"One name ends with the other.",prefix_match:"One name starts with the other.",contains:"One name lies inside the o\
ther.",single_token:"One shared token.",proximity:"Added to a partial match of two files near each other."},k={short_token:"Every shared token is under four characters.",common_token:"Every shared tok\
en is common.",low_value_token:"Every shared token is low-value or common.",ambiguity:"More than two candidates match about as well.",other_project:"The provider may be meant for other code than this \
consumer.",local_label:"One end is a label that only its own files use.",not_exported:"The provider is not something that its Terraform root shows to others."},v=Object.fromEntries(Object.entries(i).map(
([_,b])=>[_,`Stands for ${b}.`])),g=e("A match of names below this is no link.",t),u=o({min_confidence:g}),w=o({min_confidence:g,min_token_overlap:e("How many tokens two names must share for an overla\
p to count.",a),min_token_length:e("Shorter tokens do not count.",a),stop_words:e("Tokens that never count, besides the built-in ones.",s),strategy_weights:e("Other names for confidence.signal_weights\
.",n(v,t)),rules:e("Thresholds by stitching rule: one of these, or a plugin's.",c(n(p,u),u))}),y=o({min_threshold:e("Another name for stitching.min_confidence.",t),signal_weights:e("The score that eac\
h kind of match starts from.",n(T,t)),penalty_multipliers:e("What each weakness multiplies a score by.",n(k,t)),common_tokens:e("Tokens that say little, besides the built-in ones.",s)}),R=o({weights:e(
"By signal, what it adds to the log-odds of a link. 0 turns it off.",l(h(),f(-50,50,"Write a number, such as 0 or 2.5."))),decay:e("Whether a confirmation loses 1% a month.",d)}),x={learning:e("How wh\
at `stitchgate learn` wrote is used.",R),preset:e("Defaults for stitching.min_confidence and stitching.min_token_overlap.",m("conservative","balanced","exploratory")),stitching:e("How links are inferr\
ed from names.",w),confidence:e("How inferred links are scored.",y)};export{p as a,x as b};
