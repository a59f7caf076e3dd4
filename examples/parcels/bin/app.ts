import { App } from 'aws-cdk-lib';
import { ParcelStack } from '../lib/parcel-stack';

const app = new App();
for (const stage of ['staging', 'production']) new ParcelStack(app, `parcels-${stage}`);
