import { Stack } from 'aws-cdk-lib';
import { AttributeType, Table } from 'aws-cdk-lib/aws-dynamodb';
import { Code, Function, Runtime } from 'aws-cdk-lib/aws-lambda';
import type { Construct } from 'constructs';

export class ParcelStack extends Stack {
  private readonly table = new Table(this, 'Parcels', {
    partitionKey: { name: 'id', type: AttributeType.STRING },
  });

  constructor(scope: Construct, id: string) {
    super(scope, id);
    this.table.addGlobalSecondaryIndex({
      indexName: 'byDepot',
      partitionKey: { name: 'depot', type: AttributeType.STRING },
    });
    this.table.grantWriteData(this.addFunction('register'));
    this.table.grantReadData(this.addFunction('list'));
  }

  private addFunction(name: string): Function {
    return new Function(this, name, {
      runtime: Runtime.PYTHON_3_12,
      code: Code.fromAsset('src'),
      handler: `${name}_parcels.handler`,
      environment: { TABLE_NAME: this.table.tableName },
    });
  }
}
